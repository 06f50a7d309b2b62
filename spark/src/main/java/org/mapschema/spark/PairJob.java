package org.mapschema.spark;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.spark.internal.PairResults;
import org.mapschema.spark.internal.Shipment;
import org.mapschema.spark.internal.Side;
import org.mapschema.spark.internal.codec.ObjectCodec;
import org.mapschema.spark.internal.plan.Planners;
import scala.Tuple2;

/**
 * Plans jobs in which pairs of records must meet and a reducer holds only so much. Planning
 * collects each record's size and a hash, or its id, to the driver. Immutable: each {@code with}
 * method copies.
 *
 * <p>Every pair meets exactly once, also when Spark repeats work. The input is read more than once,
 * and may come back in another order or reuse one mutable object. A record without an id is known
 * by its serialised bytes: if those differ from one reading to the next, the job fails rather than
 * recover from a lost shuffle output.
 *
 * <p>For a {@code Dataset} or a DataFrame, see {@code DatasetPairJob}.
 */
public final class PairJob {
  private final long capacity;
  private final Planners.Method method;
  private final Optional<Schema> schema;
  private final OptionalInt mostTasks;

  private PairJob(
      long capacity, Planners.Method method, Optional<Schema> schema, OptionalInt mostTasks) {
    this.capacity = capacity;
    this.method = method;
    this.schema = schema;
    this.mostTasks = mostTasks;
  }

  /**
   * A job that searches for a cheaper schema only while the saving can repay it, and for at most
   * three seconds.
   */
  public static PairJob withCapacity(long capacity) {
    if (capacity <= 0) {
      throw new InputException("the capacity must be positive");
    }
    return new PairJob(capacity, Planners.thrifty(), Optional.empty(), OptionalInt.empty());
  }

  /** Plans with this algorithm. The large keys of a job with keys share its time limit. */
  public PairJob withAlgorithm(Algorithm algorithm, Options options) {
    return new PairJob(capacity, Planners.by(algorithm, options), schema, mostTasks);
  }

  /**
   * Uses this schema as it is, once it is verified. Input i is the dataset's record i, X before Y;
   * records that have ids are counted in the order of those.
   */
  public PairJob withSchema(Schema schema) {
    return new PairJob(capacity, method, Optional.of(schema), mostTasks);
  }

  /** Uses the schema of a JSON result that {@code mapschema solve} saved, compact or not. */
  public PairJob withSchema(Path result) {
    return withSchema(SavedSchema.read(result));
  }

  /**
   * Uses up to this many tasks; with more reducers, a task runs several, one after another. By
   * default the number follows from the cluster's parallelism and the job's size.
   */
  public PairJob withMostTasks(int mostTasks) {
    checkArgument(mostTasks >= 1, "a job needs a task");
    return new PairJob(capacity, method, schema, OptionalInt.of(mostTasks));
  }

  /**
   * Every two records meet, once and in the dataset's order as planning read it.
   *
   * @throws InputException if two records do not fit in one reducer
   */
  public <T> Meetings<T, T> allPairs(JavaRDD<T> records, Sizer<T> sizer) {
    return meetings(side(records, sizer, null));
  }

  /**
   * Every two records meet once, the one with the smaller id first.
   *
   * @throws InputException if two records do not fit in one reducer, or have the same id
   */
  public <T> Meetings<T, T> allPairs(JavaRDD<T> records, Identifier<T> id, Sizer<T> sizer) {
    return meetings(side(records, sizer, id::idOf));
  }

  /**
   * Every record of X meets every record of Y.
   *
   * @throws InputException if two such records do not fit in one reducer
   */
  public <X, Y> Meetings<X, Y> crossPairs(
      JavaRDD<X> x, Sizer<X> xSizer, JavaRDD<Y> y, Sizer<Y> ySizer) {
    return meetings(side(x, xSizer, null), side(y, ySizer, null));
  }

  /** The same for records with ids, which need be unique only within their side. */
  public <X, Y> Meetings<X, Y> crossPairs(
      JavaRDD<X> x,
      Identifier<X> xId,
      Sizer<X> xSizer,
      JavaRDD<Y> y,
      Identifier<Y> yId,
      Sizer<Y> ySizer) {
    return meetings(side(x, xSizer, xId::idOf), side(y, ySizer, yId::idOf));
  }

  /**
   * Every two records with equal keys meet, once and in the dataset's order. Small keys share
   * tasks, and only the large ones are planned. As in SQL, a null key matches nothing.
   */
  public <K, T> Meetings<T, T> allPairsByKey(JavaPairRDD<K, T> records, Sizer<T> sizer) {
    return meetings(keyed(records, sizer, null));
  }

  /** The same, with the smaller id first. Ids need be unique only within their key. */
  public <K, T> Meetings<T, T> allPairsByKey(
      JavaPairRDD<K, T> records, Identifier<T> id, Sizer<T> sizer) {
    return meetings(keyed(records, sizer, row -> id.idOf(row._2())));
  }

  /**
   * The rows of an inner join. Small keys share tasks. A large key is planned as an X2Y instance,
   * or streamed past its smaller side if that fits, or not shipped at all if it has no partner. As
   * in SQL, and unlike {@code JavaPairRDD.join}, a null key matches nothing.
   */
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // The key and the two records came from these datasets.
  public <K, X, Y> JavaPairRDD<K, Tuple2<X, Y>> skewJoin(
      JavaPairRDD<K, X> x, Sizer<X> xSizer, JavaPairRDD<K, Y> y, Sizer<Y> ySizer) {
    return JavaPairRDD.fromJavaRDD(
        PairResults.of(
            plan(keyed(x, xSizer, null), keyed(y, ySizer, null)).gatherings(),
            (key, first, second) -> new Tuple2<>((K) key, new Tuple2<>((X) first, (Y) second))));
  }

  <A, B> Meetings<A, B> meetings(Side<?>... sides) {
    return new Meetings<>(plan(sides));
  }

  private Shipment plan(Side<?>... sides) {
    return Shipment.plan(
        List.of(sides),
        new Shipment.Settings(
            capacity, schema.map(Planners::given).orElse(method), schema.isPresent(), mostTasks));
  }

  private static <T> Side<T> side(JavaRDD<T> records, Sizer<T> sizer, Side.@Nullable Field<T> id) {
    return new Side<>(
        records, new Side.Reader<>(record -> record, ObjectCodec::new, sizer::sizeOf, id, null));
  }

  private static <K, T> Side<Tuple2<K, T>> keyed(
      JavaPairRDD<K, T> rows, Sizer<T> sizer, Side.@Nullable Field<Tuple2<K, T>> id) {
    return new Side<>(
        rows.rdd().toJavaRDD(),
        new Side.Reader<>(
            Tuple2::_2, ObjectCodec::new, row -> sizer.sizeOf(row._2()), id, Tuple2::_1));
  }
}
