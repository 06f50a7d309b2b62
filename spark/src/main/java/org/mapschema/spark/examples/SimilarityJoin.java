package org.mapschema.spark.examples;

import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.mapschema.core.InputException;
import org.mapschema.spark.PairJob;

/**
 * From {@code name word word ...} lines to {@code a,b,shared,union} for the documents whose Jaccard
 * similarity reaches a percentage. The paper's drug-interaction job has the same shape.
 */
final class SimilarityJoin {
  private SimilarityJoin() {}

  static JavaRDD<String> of(JavaRDD<String> lines, long percent, PairJob job) {
    if (percent > 100) {
      throw new InputException("--percent must be at most 100");
    }
    JavaRDD<Bag> documents =
        lines.map(Bag::split).map(words -> new Bag(words.get(0), words.subList(1, words.size())));
    return job.allPairs(documents, Bag::size)
        .flatMap(
            (a, b) -> {
              long shared = a.shared(b);
              long union = a.size() + b.size() - shared;
              return shared > 0 && 100 * shared >= percent * union
                  ? List.of(a.namesWith(b) + "," + shared + "," + union).iterator()
                  : Collections.emptyIterator();
            });
  }
}
