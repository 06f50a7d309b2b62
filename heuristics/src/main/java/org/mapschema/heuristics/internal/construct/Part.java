package org.mapschema.heuristics.internal.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;

/**
 * A group of a design, whose inputs must meet each other and the hub. A long one is planned on
 * grains that lie within its cells, which keeps both the planning and the verifying quick.
 */
public final class Part {

  /** Up to so many inputs, a part is quick to plan without grains. */
  static final int MOST_SINGLY = 1500;

  /** A cell up to this part of a reducer is one grain; other inputs are packed twice as finely. */
  private static final int CELL_PART = 24;

  /** The inputs of each grain, the heaviest first. */
  public final int[][] grains;

  public final long[] sizes;

  /** The grains of the hub. */
  public final BitSet hub = new BitSet();

  /** The pairs within a cell must be covered elsewhere. */
  Part(PlanContext context, int[][] cells, int[] hubInputs) {
    boolean singly =
        hubInputs.length + Arrays.stream(cells).mapToInt(cell -> cell.length).sum() <= MOST_SINGLY;
    long fine = singly ? 0 : context.capacity / CELL_PART / 2;
    List<int[]> all = new ArrayList<>();
    for (int[] cell : cells) {
      all.addAll(
          context.total(cell) <= Math.min(2 * fine, context.capacity - context.sizes[0])
              ? List.<int[]>of(cell)
              : pack(context, cell, fine));
    }
    int own = all.size();
    all.addAll(pack(context, hubInputs, fine));
    long[] loads = all.stream().mapToLong(context::total).toArray();
    int[] order = Items.largestFirst(loads, Items.range(0, loads.length));
    grains = Arrays.stream(order).mapToObj(all::get).toArray(int[][]::new);
    sizes = Arrays.stream(order).mapToLong(grain -> loads[grain]).toArray();
    IntStream.range(0, order.length).forEach(grain -> hub.set(grain, order[grain] >= own));
  }

  /**
   * The hub by itself. It is two cells, so that even a light hub has a reducer in which its own
   * pairs meet.
   */
  static Part ofHub(PlanContext context, int[] hub) {
    return new Part(
        context,
        hub.length < 2
            ? new int[0][]
            : new int[][] {{hub[0]}, Arrays.copyOfRange(hub, 1, hub.length)},
        new int[0]);
  }

  /** A grain still fits beside the largest input. */
  private static List<int[]> pack(PlanContext context, int[] largestFirst, long size) {
    UnpackedItems unpacked = new UnpackedItems(context.sizes, largestFirst);
    long most = Math.min(size, context.capacity - context.sizes[0]);
    List<int[]> grains = new ArrayList<>();
    while (!unpacked.isEmpty()) {
      grains.add(unpacked.take(Math.max(most, unpacked.largest())));
    }
    return grains;
  }

  /** A plan for the grains as one for their inputs. */
  public Plan onInputs(Plan plan) {
    return new Plan(
        plan.name(),
        plan.cost(),
        plan.reducers(),
        plan.bytes(),
        schema -> schema.withInputsAs(grains, () -> plan.emitter().accept(schema)));
  }
}
