package org.mapschema.exact.internal.tree.placement;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.exact.internal.tree.PackingTable;

/**
 * One thread's way from the root: the placement, a {@link Node} for each depth, and what stops it.
 */
public final class Trail {
  private static final int PICKS_BETWEEN_POLLS = 1 << 12;

  final Placement state;
  final Limits limits;
  final Symmetries symmetries;
  final PackingRule packing;
  final long[] partnerSizes;
  private final Node[] nodes;
  private final BooleanSupplier stop;
  private boolean stopped;
  private long picks;

  Trail(Search search, PackingTable table, long target, BooleanSupplier stop) {
    this.stop = stop;
    state = new Placement(search.instance(), table);
    limits = new Limits(search, target);
    symmetries = new Symmetries(state, search.options());
    packing = new PackingRule(state);
    partnerSizes = state.awaited.clone();
    LongFunction<UsableRoom> usableRooms = UsableRoom.cache(state.sizes, state.capacity);
    boolean roomCuts = search.options().uses(Technique.ROOM_CUTS);
    nodes = new Node[state.inputs + 1];
    Arrays.setAll(nodes, depth -> new Node(this, new RoomRule(state, usableRooms, roomCuts)));
  }

  Node at(int depth) {
    return nodes[depth];
  }

  /** The deepest node. */
  Node end() {
    return nodes[state.depth()];
  }

  /** Places the inputs afresh, and gives the node that this reaches these least copies. */
  Node moveTo(int[] inputs, long[] patterns, int[] copies) {
    while (state.depth() > 0) {
      state.remove();
    }
    for (int i = 0; i < inputs.length; i++) {
      symmetries.prepare(inputs[i]);
      state.place(inputs[i], patterns[i]);
    }
    return end().enter(copies);
  }

  /** Takes one of the patterns that the deepest node has listed for the input. */
  Node descend(int input, long pattern, int[] copies) {
    state.place(input, pattern);
    return end().enter(copies);
  }

  /** Counts one step of work, and now and then looks at the clock and at better schemas. */
  boolean poll() {
    if (++picks % PICKS_BETWEEN_POLLS == 0) {
      stopped |= stop.getAsBoolean();
      limits.tighten();
    }
    return stopped;
  }

  /** Leaves the tree open. */
  void giveUp() {
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  long work() {
    return picks;
  }
}
