package org.mapschema.heuristics.internal.construct;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.heuristics.internal.design.Transversal;

/**
 * Inputs laid out for a weighted transversal design: groups of n cells, where the groups' largest
 * cell loads sum to at most the capacity. A group's cells are as large as its largest input and are
 * topped up with smaller ones.
 */
final class CellLayout {
  final int order;
  final List<int[][]> groups = new ArrayList<>();

  /** The inputs for which there was no room. */
  final int[] leftover;

  /** What the groups leave of the capacity in every block. */
  final long room;

  CellLayout(PlanContext context, int[] items, int order, int mostGroups) {
    this(context.sizes, items, order, mostGroups, context.capacity, context.capacity);
  }

  /** No cell is topped up beyond {@code level}, since a heavy group is dear to cover within. */
  CellLayout(long[] sizes, int[] items, int order, int mostGroups, long capacity, long level) {
    this.order = order;
    UnpackedItems unpacked = new UnpackedItems(sizes, items);
    long left = capacity;
    while (!unpacked.isEmpty() && groups.size() < mostGroups && unpacked.largest() <= left) {
      long cellSize = Math.max(unpacked.largest(), left / (mostGroups - groups.size()));
      List<int[]> cells = new ArrayList<>();
      long fullest = 0;
      while (cells.size() < order && !unpacked.isEmpty()) {
        long before = unpacked.weight();
        cells.add(unpacked.take(Math.min(cellSize, Math.max(level, unpacked.largest()))));
        fullest = Math.max(fullest, before - unpacked.weight());
      }
      groups.add(cells.toArray(int[][]::new));
      left -= fullest;
    }
    room = left;
    leftover = unpacked.rest();
  }

  /** The n^2 reducers that cover all pairs across groups, and those within a cell. */
  Plan acrossGroups(long placedSize) {
    return blocks(groups, placedSize);
  }

  /** The same with one more group. */
  Plan acrossGroupsAnd(int[][] further, long placedSize) {
    List<int[][]> all = new ArrayList<>(groups);
    all.add(further);
    return blocks(all, placedSize);
  }

  private Plan blocks(List<int[][]> columns, long placedSize) {
    long reducers = (long) order * order;
    return new Plan(
        "blocks",
        LongMath.saturatedMultiply(placedSize, order),
        reducers,
        Footprint.bytes(reducers, columns.size()),
        schema -> {
          int[][] cells = columns.stream().map(schema::groups).toArray(int[][]::new);
          Transversal.forEachBlock(
              cells.length,
              order,
              block -> {
                int count = 0;
                for (int g = 0; g < cells.length; g++) {
                  if (block[g] < cells[g].length) {
                    block[count++] = cells[g][block[g]];
                  }
                }
                schema.reducer(count == block.length ? block : Arrays.copyOf(block, count));
              });
        });
  }
}
