package org.mapschema.spark;

import java.util.Iterator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.FlatMapFunction2;
import org.apache.spark.api.java.function.Function2;
import org.mapschema.spark.internal.PairResults;
import org.mapschema.spark.internal.Shipment;

/**
 * The required pairs of a planned job. Each is produced by exactly one reducer, and no record is
 * shuffled until an action runs.
 */
public final class Meetings<A, B> {
  private final Shipment shipment;

  Meetings(Shipment shipment) {
    this.shipment = shipment;
  }

  /** Calls the function exactly once for each required pair. */
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // The first of a pair came from X, and the second from Y.
  public <R> JavaRDD<R> map(Function2<A, B, R> function) {
    return PairResults.of(
        shipment.gatherings(), (key, first, second) -> function.call((A) first, (B) second));
  }

  /** Calls the function exactly once for each required pair; it returns any number of results. */
  public <R> JavaRDD<R> flatMap(FlatMapFunction2<A, B, R> function) {
    return this.<Iterator<R>>map(function::call).flatMap(results -> results);
  }

  /**
   * Calls the function once for each reducer that owns a pair; it returns any number of results.
   */
  public <R> JavaRDD<R> flatMapReducers(FlatMapFunction<Reducer<A, B>, R> function) {
    return shipment.gatherings().flatMap(gathering -> function.call(new Reducer<>(gathering)));
  }

  /** The total size that the shuffle will carry. */
  public long cost() {
    return shipment.cost();
  }

  /**
   * The copies of records that the shuffle will carry. Spark's own count is of blocks, and so
   * lower.
   */
  public long copies() {
    return shipment.copies();
  }

  /** The reducers. In a job with keys, each small key that has a pair counts as one. */
  public int reducerCount() {
    return Math.toIntExact(shipment.reducerCount());
  }
}
