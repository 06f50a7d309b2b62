package org.mapschema.heuristics.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Packing;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.packing.Bins;

/**
 * A smaller instance whose inputs are cells: bins of the small inputs, and the large ones alone.
 */
final class CellInstance {
  private final int[][] cells;
  private final Normalised normalised;

  /** The instance must be normalised. The cells are kept small enough to leave it feasible. */
  CellInstance(Instance fine, long cellSize) {
    long[] sizes = fine.sizes();
    long q = fine.room().common();
    long size = Math.min(cellSize, Math.min(q / 2, fine.room().beside(Longs.max(sizes))));
    Map<RequiredPairs.Side, int[][]> ofSide =
        Maps.toMap(fine.pairs().sides(), side -> cells(sizes, side.from(), side.to(), size));
    cells = ofSide.values().stream().flatMap(Arrays::stream).toArray(int[][]::new);
    normalised =
        new Normalised(fine.withSides(q, side -> loads(sizes, requireNonNull(ofSide.get(side)))));
  }

  private static int[][] cells(long[] sizes, int from, int to, long cellSize) {
    int firstSmall =
        IntStream.range(from, to).filter(i -> sizes[i] <= cellSize).findFirst().orElse(to);
    return Stream.concat(
            IntStream.range(from, firstSmall).mapToObj(i -> new int[] {i}),
            Arrays.stream(Bins.pack(Packing.FFD, sizes, Items.range(firstSmall, to), cellSize)))
        .toArray(int[][]::new);
  }

  private static long[] loads(long[] sizes, int[][] cells) {
    return Arrays.stream(cells).mapToLong(cell -> Items.total(sizes, cell)).toArray();
  }

  Instance instance() {
    return normalised.instance();
  }

  /** A schema of the cells as one of the fine instance. */
  Schema expand(List<int[]> reducers) {
    int[][] groups =
        IntStream.range(0, instance().inputCount())
            .mapToObj(i -> cells[normalised.originalIndex(i)])
            .toArray(int[][]::new);
    return Schema.grouped(groups, reducers.toArray(int[][]::new));
  }
}
