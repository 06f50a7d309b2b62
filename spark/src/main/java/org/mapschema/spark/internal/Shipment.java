package org.mapschema.spark.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.spark.internal.codec.Codec;
import org.mapschema.spark.internal.codec.Shared;
import org.mapschema.spark.internal.plan.Layout;
import org.mapschema.spark.internal.plan.Planners;
import org.mapschema.spark.internal.plan.Scheduling;
import scala.Tuple2;

/**
 * A planned job, whose one shuffle has not run yet.
 *
 * @param gatherings its reducers
 * @param cost the total size that it ships
 * @param copies the records that it ships
 * @param reducerCount the planned reducers, and the small keys that have a pair
 */
public record Shipment(JavaRDD<Gathering> gatherings, long cost, long copies, long reducerCount) {
  /**
   * How a job is planned.
   *
   * @param capacity the most that a reducer holds
   * @param method where the schemas come from
   * @param keepsReducers whether no reducer may be split
   * @param mostTasks the caller's limit on the tasks
   */
  public record Settings(
      long capacity, Planners.Method method, boolean keepsReducers, OptionalInt mostTasks) {}

  /**
   * Plans all pairs of one side, or the pairs across two; within each key, if the sides have keys.
   */
  public static Shipment plan(List<Side<?>> sides, Settings settings) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(sides.get(0).rows().context());
    boolean keyed = sides.get(0).reader().key != null;
    if (keyed && settings.keepsReducers) {
      throw new InputException(
          "a job with keys plans each large key itself, so it takes no saved schema");
    }
    Census census = keyed ? Census.of(sides, settings.capacity) : Census.NO_KEYS;
    boolean allToAll = sides.size() == 1;
    Scheduling scheduling = new Scheduling(spark.defaultParallelism(), settings.mostTasks);
    List<Integer> partitions = sides.stream().map(side -> side.rows().getNumPartitions()).toList();
    Keys known =
        new Keys(census, settings.capacity, scheduling.share(census.pairs(allToAll)), partitions);
    Shared<Keys> keys = new Shared<>(spark, Keys.class, known);
    Survey survey = Survey.of(sides, keys, keyed ? known.plannedCount() : 1, settings.capacity);
    requirePairsFit(sides, keys, survey);

    List<Schema> schemas =
        settings.method.plan(survey.instances(), survey.bytesPerSize(), scheduling.parallelism());
    long share =
        scheduling.share(keyed ? census.pairs(allToAll) : survey.instances().get(0).pairCount());
    Layout layout =
        settings.keepsReducers
            ? new Layout(allToAll, survey.instances(), schemas)
            : scheduling.spread(allToAll, survey.instances(), schemas, share);
    long copies = 0;
    long cost = 0;
    for (int record = 0; record < survey.roster().sizes.length; record++) {
      int homes = layout.reducersOf(layout.groupOf(record)).length;
      copies += homes;
      cost = Math.addExact(cost, Math.multiplyExact(survey.roster().sizes[record], homes));
    }
    int leastTasks =
        census.small().records() == 0
            ? 1
            : Math.max(scheduling.parallelism(), Collections.max(partitions));
    long[] lanes =
        Arrays.stream(known.keysOfLanes())
            .mapToLong(key -> known.streaming(key).pairsPerLane())
            .toArray();
    Scheduling.Tasks tasks =
        scheduling.assign(
            layout, lanes, (long) ((double) cost * survey.bytesPerSize()), leastTasks);
    return new Shipment(
        shuffle(
            sides,
            keys,
            new Shared<>(spark, Routes.class, new Routes(survey.roster(), layout, tasks)),
            new Ledger(spark),
            tasks.count()),
        Math.addExact(cost, census.small().size()),
        copies + census.small().records(),
        layout.reducerCount() + census.small().keys());
  }

  private static JavaRDD<Gathering> shuffle(
      List<Side<?>> sides, Shared<Keys> keys, Shared<Routes> routes, Ledger ledger, int tasks) {
    List<Codec.Factory> codecs = sides.stream().map(side -> side.reader().codec).toList();
    return JavaPairRDD.fromJavaRDD(
            Part.onEach(
                sides,
                new Part.Task<Tuple2<Long, byte[]>>() {
                  @Override
                  public <T> Iterator<Tuple2<Long, byte[]>> run(
                      Part<T> part, int partition, Iterator<T> rows) {
                    return new ShuffleEncoder<>(
                        part, partition, rows, keys.get(), routes.get(), ledger);
                  }
                }))
        .repartitionAndSortWithinPartitions(new Routes.ByTask(tasks))
        .mapPartitionsWithIndex(
            (task, blocks) -> new ShuffleDecoder(task, blocks, keys.get(), routes.get(), codecs),
            false);
  }

  private static void requirePairsFit(List<Side<?>> sides, Shared<Keys> keys, Survey survey) {
    int first = 0;
    for (Instance instance : survey.instances()) {
      if (Feasibility.obstacle(instance).isPresent()) {
        HeaviestPair pair = HeaviestPair.of(instance);
        throw new InputException(
            "records "
                + describe(sides, keys, survey.roster(), first + pair.first(), 0)
                + " and "
                + describe(
                    sides,
                    keys,
                    survey.roster(),
                    first + pair.second(),
                    isAlike(survey.roster(), first + pair.first(), first + pair.second()) ? 1 : 0)
                + " cannot share a reducer of capacity "
                + instance.capacity()
                + "; the least workable capacity is "
                + pair.size());
      }
      first += instance.inputCount();
    }
  }

  private static boolean isAlike(Roster roster, int a, int b) {
    return roster.listOf[a] == roster.listOf[b]
        && roster.sizes[a] == roster.sizes[b]
        && roster.partitionOf[a] == roster.partitionOf[b];
  }

  /**
   * Fetches the start of the text of a record of this one's list and size, after passing over so
   * many.
   */
  private static String describe(
      List<Side<?>> sides, Shared<Keys> keys, Roster roster, int number, int skipped) {
    int list = roster.listOf[number];
    long size = roster.sizes[number];
    List<String> texts =
        Part.onEach(
                sides,
                new Part.Task<String>() {
                  @Override
                  public <T> Iterator<String> run(Part<T> part, int partition, Iterator<T> rows) {
                    Keys known = keys.get();
                    Iterator<T> alike =
                        Iterators.filter(
                            rows,
                            row ->
                                part.list(known.indexOf(row, part.reader())) == list
                                    && part.reader().sizeOf(row) == size);
                    return Iterators.limit(
                        Iterators.transform(alike, part.reader()::describe), skipped + 1);
                  }
                })
            .collectPartitions(new int[] {roster.partitionOf[number]})[0];
    return Iterables.getLast(texts, "(no longer there)") + " (size " + size + ")";
  }
}
