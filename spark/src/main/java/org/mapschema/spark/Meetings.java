package org.mapschema.spark;

import com.google.common.collect.Iterators;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction2;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.mapschema.core.Problem;
import scala.Tuple2;

/**
 * The required pairs of a planned job. Each is produced by exactly one reducer, and nothing is
 * shuffled until an action runs.
 */
public final class Meetings<A, B> {
  private final JavaRDD<Tuple2<A, B>> pairs;
  private final long cost;
  private final long copies;
  private final int reducerCount;

  Meetings(JavaRDD<Item> items, Problem problem, Routes routes, int reducerCount, int mostTasks) {
    this.reducerCount = reducerCount;
    copies = Arrays.stream(routes.homes).mapToLong(homes -> homes.length).sum();
    cost =
        IntStream.range(0, routes.homes.length)
            .mapToLong(id -> Math.multiplyExact(routes.slots[id].size(), routes.homes[id].length))
            .reduce(0, Math::addExact);
    pairs =
        typed(
            ship(
                items,
                problem == Problem.A2A,
                JavaSparkContext.fromSparkContext(items.context()).broadcast(routes),
                Ints.constrainToRange(reducerCount, 1, mostTasks)));
  }

  private static JavaRDD<Tuple2<Object, Object>> ship(
      JavaRDD<Item> items, boolean allToAll, Broadcast<Routes> routes, int tasks) {
    return new OrderSensitive<>(items)
        .toJavaRDD()
        .mapPartitionsWithIndex(
            (partition, records) -> routes.value().number(partition, records), false)
        .flatMapToPair(
            record ->
                Iterators.transform(
                    Ints.asList(routes.value().homes[record._1()]).iterator(),
                    reducer -> new Tuple2<>(reducer, record)))
        .repartitionAndSortWithinPartitions(new HashPartitioner(tasks))
        .mapPartitions(copies -> new OwnedPairs(routes.value(), allToAll, copies));
  }

  @SuppressWarnings("unchecked") // The first of a pair came from X, and the second from Y.
  private JavaRDD<Tuple2<A, B>> typed(JavaRDD<?> untyped) {
    return (JavaRDD<Tuple2<A, B>>) untyped;
  }

  /** Calls the function exactly once for each required pair. */
  public <R> JavaRDD<R> map(Function2<A, B, R> function) {
    return pairs.map(pair -> function.call(pair._1(), pair._2()));
  }

  /** Calls the function exactly once for each required pair; it returns any number of results. */
  public <R> JavaRDD<R> flatMap(FlatMapFunction2<A, B, R> function) {
    return pairs.flatMap(pair -> function.call(pair._1(), pair._2()));
  }

  /** The total size that the shuffle will carry. */
  public long cost() {
    return cost;
  }

  /** The number of records that the shuffle will carry. */
  public long copies() {
    return copies;
  }

  public int reducerCount() {
    return reducerCount;
  }
}
