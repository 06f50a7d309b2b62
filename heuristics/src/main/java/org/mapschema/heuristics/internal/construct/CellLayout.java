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

  CellLayout(PlanContext context, int[] items, int order, int mostGroups) {
    this.order = order;
    UnpackedItems unpacked = new UnpackedItems(context.sizes, items);
    long room = context.capacity;
    while (!unpacked.isEmpty() && groups.size() < mostGroups && unpacked.largest() <= room) {
      long cellSize = Math.max(unpacked.largest(), room / (mostGroups - groups.size()));
      List<int[]> cells = new ArrayList<>();
      long fullest = 0;
      while (cells.size() < order && !unpacked.isEmpty()) {
        long before = unpacked.weight();
        cells.add(unpacked.take(cellSize));
        fullest = Math.max(fullest, before - unpacked.weight());
      }
      groups.add(cells.toArray(int[][]::new));
      room -= fullest;
    }
    leftover = unpacked.rest();
  }

  /** The n^2 reducers that cover all pairs across groups, and those within a cell. */
  Plan acrossGroups(long placedSize) {
    long reducers = (long) order * order;
    return new Plan(
        "blocks",
        LongMath.saturatedMultiply(placedSize, order),
        reducers,
        Footprint.bytes(reducers, groups.size()),
        schema -> {
          int[][] cells = groups.stream().map(schema::groups).toArray(int[][]::new);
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
