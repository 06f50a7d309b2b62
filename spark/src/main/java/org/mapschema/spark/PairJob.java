package org.mapschema.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterators;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Ownership;
import org.mapschema.core.Problem;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.Budget;
import org.mapschema.core.internal.HeaviestPair;
import org.mapschema.heuristics.Planner;
import scala.Tuple2;

/**
 * Plans jobs in which pairs of records must meet and a reducer holds only so much. Planning
 * collects the records' sizes, and nothing else, to the driver. Immutable: each {@code with} method
 * copies.
 *
 * <p>For a {@code Dataset}, pass its {@code javaRDD()}.
 */
public final class PairJob {
  private final long capacity;
  private final Algorithm algorithm;
  private final Options options;
  private final Optional<Schema> schema;
  private final int mostTasks;

  private PairJob(
      long capacity, Algorithm algorithm, Options options, Optional<Schema> schema, int mostTasks) {
    this.capacity = capacity;
    this.algorithm = algorithm;
    this.options = options;
    this.schema = schema;
    this.mostTasks = mostTasks;
  }

  /** A job that is planned by {@code heuristic} in at most three seconds. */
  public static PairJob withCapacity(long capacity) {
    if (capacity <= 0) {
      throw new InputException("the capacity must be positive");
    }
    return new PairJob(
        capacity,
        new Planner(),
        Options.defaults().withTimeLimit(Duration.ofSeconds(3)),
        Optional.empty(),
        1000);
  }

  public PairJob withAlgorithm(Algorithm algorithm, Options options) {
    return new PairJob(capacity, algorithm, options, schema, mostTasks);
  }

  /** Uses this schema, once it is verified. Input i is the dataset's record i, X before Y. */
  public PairJob withSchema(Schema schema) {
    return new PairJob(capacity, algorithm, options, Optional.of(schema), mostTasks);
  }

  /** Uses the schema of a JSON result that {@code mapschema solve} saved, compact or not. */
  public PairJob withSchema(Path result) {
    return withSchema(SavedSchema.read(result));
  }

  /** With more reducers than this, 1000 by default, a task runs several, one after another. */
  public PairJob withMostTasks(int mostTasks) {
    checkArgument(mostTasks >= 1, "a job needs a task");
    return new PairJob(capacity, algorithm, options, schema, mostTasks);
  }

  /**
   * Every two records meet, once and in the dataset's order.
   *
   * @throws InputException if two records do not fit in one reducer
   */
  public <T> Meetings<T, T> allPairs(JavaRDD<T> records, Sizer<T> sizer) {
    return plan(Item.of(records, false, sizer), Problem.A2A);
  }

  /**
   * Every record of X meets every record of Y.
   *
   * @throws InputException if two such records do not fit in one reducer
   */
  public <X, Y> Meetings<X, Y> crossPairs(
      JavaRDD<X> x, Sizer<X> xSizer, JavaRDD<Y> y, Sizer<Y> ySizer) {
    return plan(Item.of(x, true, xSizer).union(Item.of(y, false, ySizer)), Problem.X2Y);
  }

  /**
   * The rows of an inner join. Keys whose records fit in one reducer take Spark's own join; each
   * other key is planned as an X2Y instance, and they all share one further shuffle.
   */
  public <K, X, Y> JavaPairRDD<K, Tuple2<X, Y>> skewJoin(
      JavaPairRDD<K, X> x, Sizer<X> xSizer, JavaPairRDD<K, Y> y, Sizer<Y> ySizer) {
    if (schema.isPresent()) {
      throw new InputException(
          "a skew join plans each heavy key itself, so it takes no saved schema");
    }
    long limit = capacity;
    Map<K, Integer> jobs = new HashMap<>();
    x.mapValues(xSizer::sizeOf)
        .reduceByKey(Math::addExact)
        .join(y.mapValues(ySizer::sizeOf).reduceByKey(Math::addExact))
        .filter(totals -> Math.addExact(totals._2()._1(), totals._2()._2()) > limit)
        .keys()
        .collect()
        .forEach(key -> jobs.put(key, jobs.size()));
    if (jobs.isEmpty()) {
      return x.join(y);
    }
    Broadcast<Map<K, Integer>> heavy =
        JavaSparkContext.fromSparkContext(x.context()).broadcast(jobs);
    Meetings<Tuple2<K, X>, Tuple2<K, Y>> planned =
        plan(
            heavyItems(x, true, xSizer, heavy).union(heavyItems(y, false, ySizer, heavy)),
            Problem.X2Y);
    return x.filter(row -> !heavy.value().containsKey(row._1()))
        .join(y.filter(row -> !heavy.value().containsKey(row._1())))
        .union(
            JavaPairRDD.fromJavaRDD(
                planned.map((a, b) -> new Tuple2<>(a._1(), new Tuple2<>(a._2(), b._2())))));
  }

  private static <K, V> JavaRDD<Item> heavyItems(
      JavaPairRDD<K, V> rows, boolean inX, Sizer<V> sizer, Broadcast<Map<K, Integer>> heavy) {
    return rows.filter(row -> heavy.value().containsKey(row._1()))
        .map(
            row ->
                new Item(
                    new Item.Slot(
                        requireNonNull(heavy.value().get(row._1())), inX, sizer.sizeOf(row._2())),
                    row));
  }

  private <A, B> Meetings<A, B> plan(JavaRDD<Item> items, Problem problem) {
    Routes routes =
        new Routes(items.map(Item::slot).glom().collect().stream().map(List::copyOf).toList());
    Collection<List<Integer>> jobs =
        IntStream.range(0, routes.slots.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    id -> routes.slots[id].job(), TreeMap::new, Collectors.toList()))
            .values();
    Budget budget = new Budget(options);
    // Records with the same reducers share one array, also once it is serialised.
    Map<List<Integer>, int[]> shared = new HashMap<>();
    int reducers = 0;
    int left = jobs.size();
    for (List<Integer> ids : jobs) {
      Instance instance = instance(routes, ids, problem);
      requirePairsFit(instance, input -> describe(items, routes, ids.get(input)));
      Schema planned = schemaFor(instance, budget.share(left--));
      Ownership ownership = new Ownership(instance, planned);
      int offset = reducers;
      for (int input = 0; input < ids.size(); input++) {
        int[] homes =
            Arrays.stream(ownership.reducersOf(input)).map(reducer -> reducer + offset).toArray();
        routes.homes[ids.get(input)] = shared.computeIfAbsent(Ints.asList(homes), unused -> homes);
      }
      reducers = Math.addExact(reducers, planned.reducerCount());
    }
    return new Meetings<>(items, problem, routes, reducers, mostTasks);
  }

  private Instance instance(Routes routes, List<Integer> ids, Problem problem) {
    Function<Boolean, long[]> side =
        inX ->
            ids.stream()
                .map(id -> routes.slots[id])
                .filter(slot -> slot.inX() == inX)
                .mapToLong(Item.Slot::size)
                .toArray();
    return problem == Problem.A2A
        ? Instance.a2a(capacity, side.apply(false))
        : Instance.x2y(capacity, side.apply(true), side.apply(false));
  }

  private void requirePairsFit(Instance instance, IntFunction<String> describe) {
    if (HeaviestPair.obstacle(instance).isPresent()) {
      HeaviestPair pair = HeaviestPair.of(instance);
      throw new InputException(
          "records "
              + describe.apply(pair.first())
              + " and "
              + describe.apply(pair.second())
              + " cannot share a reducer of capacity "
              + capacity
              + "; the least workable capacity is "
              + pair.size());
    }
  }

  /** Fetches the start of one record's text, with no shuffle. */
  private static String describe(JavaRDD<Item> items, Routes routes, int id) {
    List<String> texts =
        items.mapPartitionsWithIndex(
                (partition, records) ->
                    Iterators.transform(
                        Iterators.filter(
                            routes.number(partition, records), record -> record._1() == id),
                        record -> Ascii.truncate(String.valueOf(record._2()), 80, "...")),
                false)
            .collectPartitions(new int[] {routes.partitionOf(id)})[0];
    return "'" + texts.get(0) + "' (size " + routes.slots[id].size() + ")";
  }

  private Schema schemaFor(Instance instance, Options share) {
    if (schema.isEmpty()) {
      Result result = algorithm.solve(instance, share);
      return result
          .schema()
          .orElseThrow(() -> new InputException(String.join("; ", result.notes())));
    }
    SchemaVerifier.verify(instance, schema.get()).violations().stream()
        .findFirst()
        .ifPresent(
            violation -> {
              throw new InputException(
                  "the schema does not fit these records: " + violation.message());
            });
    return schema.get();
  }
}
