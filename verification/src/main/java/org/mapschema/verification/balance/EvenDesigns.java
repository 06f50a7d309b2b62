package org.mapschema.verification.balance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Problem;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.design.Blueprint;
import org.mapschema.heuristics.internal.design.Catalogue;

/**
 * Designs on cells of equal size, and grids of them for X2Y. Their jobs are alike and have few
 * blocks, which the cheapest schemas' often are not.
 */
final class EvenDesigns {
  static final String NAME = "a design on equal cells";

  /** Beyond so many cells a job, the tasks are too many. */
  private static final int MOST_CELLS = 48;

  /** Estimates leave out how evenly the inputs fill the cells, so several are built. */
  private static final int BUILT = 4;

  /** At most so many counts of cells are tried, until the inputs fit. */
  private static final int MOST_TRIED = 12;

  private final Instance instance;
  private final long[] sizes;
  private final Catalogue catalogue = new Catalogue();
  private final Map<RequiredPairs.Side, int[]> largestFirst;

  /**
   * A schema that can be built.
   *
   * @param jobs at most so many
   * @param load about that of each
   */
  private record Design(long jobs, double load, Supplier<Schema> builder) {}

  /** For A2A or X2Y. */
  EvenDesigns(Instance instance) {
    this.instance = instance;
    sizes = instance.sizes();
    largestFirst =
        Maps.toMap(
            instance.pairs().sides(), side -> Items.largestFirst(sizes, side.inputs().toArray()));
  }

  /** Some that fit the instance's reducers, with about this value or less. */
  Stream<Schema> fitting(Objective objective, long mostValue, long mostJobs) {
    long capacity = instance.room().ordinary();
    ToDoubleFunction<Design> value =
        design -> (double) design.jobs * (objective == Objective.COST ? design.load : 1);
    return (instance.problem() == Problem.X2Y ? gridsAt(capacity) : coveringsAt(capacity))
        .filter(design -> design.jobs <= mostJobs && design.load <= (double) capacity)
        .filter(design -> value.applyAsDouble(design) <= 1.02 * (double) mostValue)
        .sorted(Comparator.comparingDouble(value))
        .limit(MOST_TRIED)
        .map(design -> design.builder.get())
        .filter(schema -> instance.room().overloaded(schema.loads(instance)).length == 0)
        .limit(BUILT);
  }

  /** Some of at most so many jobs, the lightest first. */
  Stream<Schema> within(int jobs) {
    Stream<Design> designs =
        instance.problem() == Problem.X2Y
            ? IntStream.rangeClosed(1, Math.min(jobs, instance.xCount()))
                .mapToObj(rows -> grid(rows, jobs / rows))
            : IntStream.rangeClosed(2, MOST_CELLS).mapToObj(k -> widest(k, k, jobs));
    return designs
        .sorted(Comparator.comparingDouble(Design::load))
        .limit(BUILT)
        .map(design -> design.builder.get());
  }

  private Stream<Design> coveringsAt(long capacity) {
    double spread = (double) instance.totalSize() / (double) capacity;
    return IntStream.rangeClosed(2, MOST_CELLS)
        .filter(k -> k * spread <= instance.inputCount())
        .boxed()
        .flatMap(
            k -> {
              int cells = Math.max(k, (int) Math.ceil(k * spread));
              return Stream.of(cells, cells + 1)
                  .map(v -> widest(v, k, catalogue.cover(v, k).blockCount()));
            })
        .filter(distinctBy(design -> List.of(design.jobs, design.load)));
  }

  private static <T> Predicate<T> distinctBy(Function<T, Object> key) {
    Set<Object> seen = new HashSet<>();
    return each -> seen.add(key.apply(each));
  }

  /** The covering by blocks of k with the most points, from v on, that so many blocks allow. */
  private Design widest(int v, int k, long jobs) {
    int points = v;
    while (points < instance.inputCount() && catalogue.cover(points + 1, k).blockCount() <= jobs) {
      points++;
    }
    int cells = points;
    Blueprint covering = catalogue.cover(cells, k);
    return new Design(
        covering.blockCount(),
        (double) instance.totalSize() * k / cells,
        () -> {
          SchemaBuilder schema = new SchemaBuilder();
          schema.groups(cells(0, cells));
          covering.builder().get().forEach(schema::reducer);
          return schema.build();
        });
  }

  private Stream<Design> gridsAt(long capacity) {
    long largest = Arrays.stream(sizes, 0, instance.xCount()).max().orElse(0);
    double y = (double) (instance.totalSize() - instance.xSize());
    return IntStream.rangeClosed(1, instance.xCount())
        .boxed()
        .flatMap(
            rows -> {
              long room = capacity - Math.max(largest, instance.xSize() / rows);
              double columns = Math.max(1, Math.ceil(y / (double) room));
              return room <= 0 || columns > instance.inputCount()
                  ? Stream.of()
                  : Stream.of(grid(rows, (int) columns), grid(rows, (int) columns + 1));
            });
  }

  private Design grid(int rows, int mostColumns) {
    int columns = Math.min(mostColumns, instance.inputCount() - instance.xCount());
    return new Design(
        (long) rows * columns,
        (double) instance.xSize() / rows
            + (double) (instance.totalSize() - instance.xSize()) / columns,
        () -> {
          SchemaBuilder schema = new SchemaBuilder();
          schema.product(schema.groups(cells(0, rows)), schema.groups(cells(1, columns)));
          return schema.build();
        });
  }

  /** Each input of a side, the largest first, goes to the lightest cell. */
  private int[][] cells(int side, int count) {
    int[] inputs = requireNonNull(largestFirst.get(instance.pairs().sides().get(side)));
    long[] loads = new long[count];
    int[] members = new int[count];
    Queue<Integer> lightest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(cell -> loads[cell])
                .thenComparingInt(cell -> members[cell])
                .thenComparingInt(cell -> cell));
    IntStream.range(0, count).forEach(lightest::add);
    int[] cellOf = new int[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      int cell = lightest.remove();
      cellOf[i] = cell;
      loads[cell] += sizes[inputs[i]];
      members[cell]++;
      lightest.add(cell);
    }
    return Items.byBin(inputs, cellOf, count);
  }
}
