package org.mapschema.spark;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.FlatMapFunction2;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.mapschema.spark.internal.SqlValues;
import scala.Tuple2;

/** The required pairs of a {@link DatasetPairJob}. Each is produced by exactly one reducer. */
public final class DatasetMeetings<A, B> {
  private final Meetings<A, B> meetings;
  private final Dataset<A> firsts;
  private final Dataset<B> seconds;

  DatasetMeetings(Meetings<A, B> meetings, Dataset<A> firsts, Dataset<B> seconds) {
    this.meetings = meetings;
    this.firsts = firsts;
    this.seconds = seconds;
  }

  /**
   * A row for each pair, with the columns {@code a} and {@code b}, for SQL expressions. It copies
   * both records for every pair, so {@link #map} is faster on large ones.
   */
  public Dataset<Row> pairs() {
    Dataset<Row> pairs =
        map(Tuple2::new, Encoders.tuple(firsts.encoder(), seconds.encoder())).toDF("a", "b");
    return pairs.select(collated(pairs, "a", firsts), collated(pairs, "b", seconds));
  }

  /** An encoder knows strings, but not their collation. */
  private static Column collated(Dataset<Row> pairs, String name, Dataset<?> source) {
    DataType encoded = pairs.schema().apply(name).dataType();
    DataType wanted = SqlValues.withCollations(encoded, source.schema());
    return wanted.equals(encoded) ? pairs.col(name) : pairs.col(name).cast(wanted).as(name);
  }

  /** Calls the function exactly once for each required pair. */
  public <R> Dataset<R> map(Function2<A, B, R> function, Encoder<R> encoder) {
    return dataset(meetings.map(function), encoder);
  }

  /** Calls the function exactly once for each required pair; it returns any number of results. */
  public <R> Dataset<R> flatMap(FlatMapFunction2<A, B, R> function, Encoder<R> encoder) {
    return dataset(meetings.flatMap(function), encoder);
  }

  /**
   * Calls the function once for each reducer that owns a pair; it returns any number of results.
   */
  public <R> Dataset<R> flatMapReducers(
      FlatMapFunction<Reducer<A, B>, R> function, Encoder<R> encoder) {
    return dataset(meetings.flatMapReducers(function), encoder);
  }

  /** The same pairs with results as RDDs, and the plan's cost. */
  public Meetings<A, B> meetings() {
    return meetings;
  }

  private <R> Dataset<R> dataset(JavaRDD<R> results, Encoder<R> encoder) {
    return firsts.sparkSession().createDataset(results.rdd(), encoder);
  }
}
