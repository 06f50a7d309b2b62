package org.mapschema.spark.examples;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.mapschema.core.InputException;
import org.mapschema.spark.PairJob;
import scala.Tuple2;

/** From {@code a b} edges to {@code a,b,count} for all people with a friend in common. */
final class CommonFriends {
  private CommonFriends() {}

  static JavaRDD<String> of(JavaRDD<String> edges, PairJob job) {
    JavaRDD<Bag> people =
        edges
            .flatMapToPair(CommonFriends::bothWays)
            .groupByKey()
            .map(person -> new Bag(person._1(), person._2()))
            .cache();
    return job.allPairs(people, Bag::size)
        .flatMap(
            (a, b) -> {
              int shared = a.shared(b);
              return shared == 0
                  ? Collections.emptyIterator()
                  : List.of(a.namesWith(b) + "," + shared).iterator();
            });
  }

  /** No one is their own friend. */
  private static Iterator<Tuple2<String, String>> bothWays(String line) {
    List<String> ends = Bag.split(line);
    if (ends.size() != 2) {
      throw new InputException("the line '" + line + "' is not an edge of the form 'a b'");
    }
    return ends.get(0).equals(ends.get(1))
        ? Collections.emptyIterator()
        : List.of(new Tuple2<>(ends.get(0), ends.get(1)), new Tuple2<>(ends.get(1), ends.get(0)))
            .iterator();
  }
}
