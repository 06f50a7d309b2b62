package org.mapschema.spark.examples;

import org.apache.spark.api.java.JavaRDD;
import org.mapschema.core.InputException;
import org.mapschema.spark.PairJob;
import scala.Tuple2;

/**
 * From two files of {@code key,value} lines to {@code key,left,right}. A value's size is its
 * length.
 */
final class SkewJoin {
  private SkewJoin() {}

  static JavaRDD<String> of(JavaRDD<String> left, JavaRDD<String> right, PairJob job) {
    return job.skewJoin(
            left.mapToPair(SkewJoin::keyed),
            String::length,
            right.mapToPair(SkewJoin::keyed),
            String::length)
        .map(row -> Csv.row(row._1(), row._2()._1(), row._2()._2()));
  }

  private static Tuple2<String, String> keyed(String line) {
    int comma = line.indexOf(',');
    if (comma < 0) {
      throw new InputException("the line '" + line + "' is not of the form 'key,value'");
    }
    return new Tuple2<>(line.substring(0, comma), line.substring(comma + 1));
  }
}
