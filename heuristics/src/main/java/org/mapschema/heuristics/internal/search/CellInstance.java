package org.mapschema.heuristics.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Packing;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.packing.Bins;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * A smaller instance whose inputs are cells: bins of the small inputs, and the large ones alone.
 */
public final class CellInstance {
  /** The inputs of each cell, in the order of the smaller instance. */
  private final int[][] cells;

  private final Normalised normalised;
  private final BitSet hub = new BitSet();

  /**
   * The instance must be normalised. Cells are kept small enough to leave it feasible, and the
   * hub's inputs apart.
   */
  public CellInstance(Instance fine, BitSet fineHub, long cellSize) {
    this(
        fine,
        fineHub,
        packer(
            fine,
            Math.min(
                cellSize,
                Math.min(fine.room().common() / 2, fine.room().beside(Longs.max(fine.sizes()))))));
  }

  private CellInstance(Instance fine, BitSet fineHub, Function<int[], Stream<int[]>> packer) {
    long[] sizes = fine.sizes();
    Map<RequiredPairs.Side, int[][]> ofSide =
        Maps.toMap(
            fine.pairs().sides(),
            side ->
                Stream.of(false, true)
                    .flatMap(
                        inHub ->
                            packer.apply(
                                side.inputs().filter(i -> fineHub.get(i) == inHub).toArray()))
                    .toArray(int[][]::new));
    int[][] all = ofSide.values().stream().flatMap(Arrays::stream).toArray(int[][]::new);
    normalised =
        new Normalised(
            fine.withSides(
                fine.room().common(),
                side ->
                    Arrays.stream(requireNonNull(ofSide.get(side)))
                        .mapToLong(cell -> Items.total(sizes, cell))
                        .toArray()));
    cells =
        IntStream.range(0, instance().inputCount())
            .mapToObj(i -> all[normalised.originalIndex(i)])
            .toArray(int[][]::new);
    IntStream.range(0, cells.length).forEach(cell -> hub.set(cell, fineHub.get(cells[cell][0])));
  }

  /**
   * Cells of so many equal inputs each. Every size must come a multiple of that many times on each
   * side.
   */
  public static CellInstance ofTwins(Instance fine, int each) {
    return new CellInstance(
        fine,
        new BitSet(),
        items ->
            IntStream.range(0, items.length / each)
                .mapToObj(cell -> Arrays.copyOfRange(items, cell * each, (cell + 1) * each)));
  }

  /**
   * Cells of up to this size within the kinds that {@code kindOf} names. Any two kinds must fit a
   * reducer if they must meet.
   */
  public static CellInstance within(Instance fine, int[] kindOf, int kinds, long cellSize) {
    Function<int[], Stream<int[]>> packer = packer(fine, cellSize);
    return new CellInstance(
        fine,
        new BitSet(),
        items ->
            Arrays.stream(Items.byBin(items, Items.pick(kindOf, items), kinds)).flatMap(packer));
  }

  /** A schema of the fine instance in which no cell is divided, as one of the cells. */
  public Schema contract(Instance fine, Schema schema) {
    int[] cellLedBy = new int[fine.inputCount()];
    Arrays.fill(cellLedBy, -1);
    IntStream.range(0, cells.length).forEach(cell -> cellLedBy[cells[cell][0]] = cell);
    return schema.withGroups(
        fine,
        group ->
            Arrays.stream(group)
                .map(input -> cellLedBy[input])
                .filter(cell -> cell >= 0)
                .toArray());
  }

  private static Function<int[], Stream<int[]>> packer(Instance fine, long cellSize) {
    long[] sizes = fine.sizes();
    return items ->
        Stream.concat(
            Arrays.stream(items).filter(i -> sizes[i] > cellSize).mapToObj(i -> new int[] {i}),
            Arrays.stream(
                Bins.pack(
                    Packing.FFD,
                    sizes,
                    Arrays.stream(items).filter(i -> sizes[i] <= cellSize).toArray(),
                    cellSize)));
  }

  public Instance instance() {
    return normalised.instance();
  }

  public BitSet hub() {
    return hub;
  }

  /** What one unit of its objective is worth in the fine instance. */
  public long unit(Objective objective) {
    return normalised.unit(objective);
  }

  /** A schema of the cells as one of the fine instance. */
  public Schema expand(Schema schema) {
    SchemaBuilder builder = new SchemaBuilder();
    builder.withInputsAs(cells, () -> builder.add(schema.groups(instance()), schema));
    return builder.build();
  }
}
