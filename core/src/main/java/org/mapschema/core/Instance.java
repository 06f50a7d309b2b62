package org.mapschema.core;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.core.internal.text.Plural;

/**
 * Input sizes, the pairs that must meet, and what the reducers hold. Immutable.
 *
 * <p>Inputs are numbered from 0, X before Y. Sizes are integers; a list with fractions is held
 * multiplied by ten to the power {@link #decimals()}.
 */
public final class Instance {
  /** The most that the sizes may sum to. It leaves the algorithms' arithmetic room in 64 bits. */
  public static final long MAX_TOTAL_SIZE = 1_000_000_000_000_000_000L;

  private final Inputs inputs;
  private final long[] sizes;
  private final RequiredPairs pairs;
  private final ReducerRoom room;
  private final List<String> names;
  private final Scale scale;

  /** What an instance shares with its copies. */
  private static final class Inputs {
    final long[] sizes;
    final long totalSize;
    final RequiredPairs pairs;
    final int xCount;
    final long xSize;
    final Optional<Resumed> resumed;

    Inputs(long[] sizes, RequiredPairs pairs, Optional<Resumed> resumed) {
      this.sizes = sizes;
      this.pairs = pairs;
      this.resumed = resumed;
      totalSize = checkedTotal(sizes);
      xCount = pairs.sides().get(pairs.sides().size() - 1).from();
      xSize = Arrays.stream(sizes, 0, xCount).sum();
    }
  }

  /** How the integers relate to what the user wrote. */
  private record Scale(int decimals, long unitBytes, boolean roundedUp) {}

  /**
   * If there are {@code done} reducers, the pairs left are just those that did not meet in them.
   */
  private record Resumed(Inputs whole, Optional<Schema> done) {}

  private Instance(Inputs inputs, ReducerRoom room, List<String> names, Scale scale) {
    this.inputs = inputs;
    this.room = room;
    this.names = names;
    this.scale = scale;
    sizes = inputs.sizes;
    pairs = inputs.pairs;
  }

  private static Instance of(ReducerRoom room, long[] sizes, RequiredPairs pairs) {
    return new Instance(
        new Inputs(sizes, pairs, Optional.empty()), room, List.of(), new Scale(0, 0, false));
  }

  private static long checkedTotal(long[] sizes) {
    long total = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] < 0) {
        throw new InputException("input " + i + " has the negative size " + sizes[i]);
      }
      if (sizes[i] > MAX_TOTAL_SIZE - total) {
        throw new InputException(
            "the sizes, as integers, sum to more than the limit of 10^18; use a coarser unit, or"
                + " fewer decimals (--round-up)");
      }
      total += sizes[i];
    }
    return total;
  }

  /** An instance in which every two inputs must meet. */
  public static Instance a2a(long capacity, long... sizes) {
    return of(ReducerRoom.of(capacity), sizes.clone(), RequiredPairs.all(sizes.length));
  }

  /** An instance in which every input of {@code x} must meet every input of {@code y}. */
  public static Instance x2y(long capacity, long[] x, long[] y) {
    return of(
        ReducerRoom.of(capacity),
        Longs.concat(x, y),
        RequiredPairs.across(x.length, x.length + y.length));
  }

  /**
   * The same inputs, of which only these pairs must meet: {@code ends[0]} with {@code ends[1]}, and
   * so on. Repeats, and pairs of an input with itself, add nothing.
   */
  public Instance withPairs(int... ends) {
    return new Instance(
        new Inputs(sizes, RequiredPairs.listed(PairGraph.ofPairs(sizes, ends)), Optional.empty()),
        room,
        names,
        scale);
  }

  /**
   * The same, without the pairs that have met in these reducers, whatever their loads. If any has,
   * the problem becomes {@link Problem#PAIRS}.
   */
  public Instance withDone(Schema... finished) {
    return withDone(UnmetRows.MOST_STORED, finished);
  }

  Instance withDone(long mostStored, Schema... finished) {
    Schema done =
        SchemaBuilder.joined(
            this,
            Stream.concat(
                    done().stream(),
                    Stream.of(finished).map(schema -> schema.withGroups(this, this::known)))
                .toArray(Schema[]::new));
    boolean fromWhole = done().isPresent() || pairCount() == whole().pairCount();
    return left(
        UnmetRows.graph(fromWhole ? whole() : this, done, mostStored),
        Optional.of(done).filter(unused -> fromWhole));
  }

  /**
   * The same, without the pairs whose {@linkplain Ownership owner} in the plan is one of these
   * reducers. A pair that a finished reducer holds, but does not own, is still required.
   */
  public Instance withOwnersDone(Schema plan, int... finished) {
    Schema checked = plan.withGroups(this, this::known);
    int[] jobs = Items.sortedSet(finished.clone());
    int end = jobs.length == 0 ? 0 : jobs[jobs.length - 1] + 1;
    checkArgument(
        end <= plan.reducerCount() && (jobs.length == 0 || jobs[0] >= 0),
        "the plan has no such reducer");
    // Later reducers own nothing that these hold.
    Schema first =
        Schema.grouped(checked.groups(this), checked.members(), Arrays.copyOf(checked.ends(), end));
    if (jobs.length == end) {
      return withDone(first);
    }
    BitSet failed = new BitSet();
    failed.set(0, end);
    Arrays.stream(jobs).forEach(failed::clear);
    return left(UnmetRows.ofOwners(this, first, failed), Optional.empty());
  }

  /** The same, without the pairs of these tasks, whatever else their jobs held. */
  public Instance withTasksDone(Tasks finished) {
    int[][] lists =
        IntStream.range(0, finished.listCount())
            .mapToObj(finished::list)
            .map(this::known)
            .toArray(int[][]::new);
    return left(UnmetRows.ofTasks(this, lists, finished.all()), Optional.empty());
  }

  private Instance left(PairGraph left, Optional<Schema> done) {
    Inputs whole = whole().inputs;
    boolean all = left.count == whole.pairs.count();
    return new Instance(
        new Inputs(
            sizes,
            all ? whole.pairs : RequiredPairs.listed(left),
            Optional.of(new Resumed(whole, done.filter(unused -> !all)))),
        room,
        names,
        scale);
  }

  private int[] known(int[] group) {
    for (int input : group) {
      if (input < 0 || input >= sizes.length) {
        throw new InputException(
            "a finished job names input "
                + input
                + ", but there are "
                + Plural.of(sizes.length, "input"));
      }
    }
    return group;
  }

  /**
   * The reducers that {@link #withDone} was given. Empty if they cover no pair, or if owners or
   * tasks have decided which pairs are left.
   */
  public Optional<Schema> done() {
    return inputs.resumed.flatMap(Resumed::done);
  }

  /** Whether it follows an earlier run, even one that finished nothing. */
  public boolean isResumed() {
    return inputs.resumed.isPresent();
  }

  /** The instance as it was before any job was done. */
  public Instance whole() {
    return inputs
        .resumed
        .map(resumed -> new Instance(resumed.whole, room, names, scale))
        .orElse(this);
  }

  /**
   * Some of the inputs, in this order and with these sizes, and the pairs among them. Those of X
   * must still come first. Names and finished jobs are not kept.
   */
  public Instance select(int[] chosen, long[] newSizes) {
    checkArgument(chosen.length == newSizes.length, "each input needs one size");
    int x = (int) Arrays.stream(chosen).filter(input -> input < xCount()).count();
    checkArgument(
        Arrays.stream(chosen, 0, x).allMatch(input -> input < xCount()), "X comes before Y");
    RequiredPairs among =
        pairs
            .graph()
            .map(graph -> RequiredPairs.listed(graph.select(chosen, newSizes)))
            .orElseGet(
                () ->
                    problem() == Problem.A2A
                        ? RequiredPairs.all(chosen.length)
                        : RequiredPairs.across(x, chosen.length));
    return of(room, newSizes.clone(), among).withDecimals(decimals());
  }

  /** The same with the sizes that they have. */
  public Instance select(int[] chosen) {
    return select(chosen, Arrays.stream(chosen).mapToLong(this::size).toArray());
  }

  /** The same inputs with one name each. */
  public Instance withNames(List<String> names) {
    if (names.size() != sizes.length) {
      throw new InputException(
          names.size() + " names were given for " + Plural.of(sizes.length, "input"));
    }
    return new Instance(inputs, room, List.copyOf(names), scale);
  }

  /** The same integers, standing for values with this many digits after the point. */
  public Instance withDecimals(int decimals) {
    checkArgument(decimals >= 0, "decimals must not be negative");
    return new Instance(inputs, room, names, new Scale(decimals, scale.unitBytes, scale.roundedUp));
  }

  /** The same values, counted in a unit of so many bytes. */
  public Instance withUnitBytes(long bytes) {
    checkArgument(bytes >= 0, "a unit must not be negative");
    return new Instance(inputs, room, names, new Scale(scale.decimals, bytes, scale.roundedUp));
  }

  /** The same, marked as having larger sizes than the user's own. */
  public Instance withSizesRoundedUp() {
    return new Instance(inputs, room, names, new Scale(scale.decimals, scale.unitBytes, true));
  }

  /** The same inputs at another capacity, in place of any fleet. */
  public Instance withCapacity(long capacity) {
    return withRoom(ReducerRoom.of(capacity));
  }

  /** The same inputs for other reducers, such as a fleet. */
  public Instance withRoom(ReducerRoom room) {
    return new Instance(inputs, room, names, scale);
  }

  /**
   * For A2A or X2Y: an instance of the same kind with other inputs, given side by side, and without
   * names.
   */
  public Instance withSides(long capacity, Function<RequiredPairs.Side, long[]> sizes) {
    checkState(!pairs.isListed(), "listed pairs have no sides");
    List<long[]> sides = pairs.sides().stream().map(sizes).toList();
    return sides.size() == 1
        ? a2a(capacity, sides.get(0))
        : x2y(capacity, sides.get(0), sides.get(1));
  }

  /** Which inputs must meet. */
  public RequiredPairs pairs() {
    return pairs;
  }

  /** What a reducer may hold. */
  public ReducerRoom room() {
    return room;
  }

  public Problem problem() {
    return pairs.isListed() ? Problem.PAIRS : pairs.sides().size() == 1 ? Problem.A2A : Problem.X2Y;
  }

  /** The capacity; of a fleet, the largest. */
  public long capacity() {
    return room.largest();
  }

  public int inputCount() {
    return sizes.length;
  }

  /** How many inputs X has; 0 unless the problem is X2Y. */
  public int xCount() {
    return inputs.xCount;
  }

  public long size(int input) {
    return sizes[input];
  }

  /** A copy of all sizes. */
  public long[] sizes() {
    return sizes.clone();
  }

  public long totalSize() {
    return inputs.totalSize;
  }

  /** The total size of X; 0 unless the problem is X2Y. */
  public long xSize() {
    return inputs.xSize;
  }

  public boolean hasNames() {
    return !names.isEmpty();
  }

  /** The input's name, or its index if the inputs have no names. */
  public String name(int input) {
    return names.isEmpty() ? Integer.toString(input) : names.get(input);
  }

  public int decimals() {
    return scale.decimals;
  }

  /** The bytes in the user's unit, such as 1024 for KiB; 0 if the amounts are bare numbers. */
  public long unitBytes() {
    return scale.unitBytes;
  }

  /** If so, schemas hold for the user's sizes too, but bounds and verdicts need not. */
  public boolean hasSizesRoundedUp() {
    return scale.roundedUp;
  }

  /** A size, load or cost in the unit that the user wrote. */
  public BigDecimal inUserUnit(long amount) {
    BigDecimal value = BigDecimal.valueOf(amount, scale.decimals).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** Whether the two inputs must share a reducer. */
  public boolean mustMeet(int a, int b) {
    return pairs.mustMeet(a, b);
  }

  /** The total size of the inputs that this one must meet. */
  public long partnerSize(int input) {
    return switch (problem()) {
      case A2A -> totalSize() - sizes[input];
      case X2Y -> input < xCount() ? totalSize() - xSize() : xSize();
      case PAIRS -> pairs.graph().orElseThrow().partnerSizes[input];
    };
  }

  /** The number of pairs that must meet. */
  public long pairCount() {
    return pairs.count();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && room.equals(that.room)
        && pairs.equals(that.pairs)
        && decimals() == that.decimals()
        && Arrays.equals(sizes, that.sizes)
        && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return Objects.hash(room, pairs, Arrays.hashCode(sizes));
  }

  /** The capacity, or the fleet, as the user writes it. */
  public String roomInUserUnit() {
    return InstanceText.room(this);
  }

  /** The command-line options that name this instance, without the inputs' names. */
  @Override
  public String toString() {
    return InstanceText.options(this);
  }
}
