package org.mapschema.heuristics.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Packing;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.packing.Bins;

/**
 * A smaller instance whose inputs are cells: bins of the small inputs, and the large ones alone.
 */
final class Coarse {
  private final int[][] cells;
  private final Normalised normalised;

  /** The instance must be normalised. The cells are kept small enough to leave it feasible. */
  Coarse(Instance fine, long cellSize) {
    long[] sizes = fine.sizes();
    long q = fine.capacity();
    int x = fine.xCount();
    long size = Math.min(cellSize, Math.min(q / 2, q - Math.max(sizes[0], sizes[x])));
    int[][] xCells = cells(sizes, 0, x, size);
    int[][] yCells = cells(sizes, x, sizes.length, size);
    cells = Stream.concat(Arrays.stream(xCells), Arrays.stream(yCells)).toArray(int[][]::new);
    normalised =
        new Normalised(
            x == 0
                ? Instance.a2a(q, loads(sizes, yCells))
                : Instance.x2y(q, loads(sizes, xCells), loads(sizes, yCells)));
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
