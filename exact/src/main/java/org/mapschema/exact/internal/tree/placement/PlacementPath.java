package org.mapschema.exact.internal.tree.placement;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.tree.PackingTable;

/**
 * One thread's way from the root: the placement, a {@link Node} for each depth, and what stops it.
 */
public final class PlacementPath {

  final Placement state;
  final Limits limits;
  final Symmetries symmetries;
  final WorkMeter meter;
  final long[] partnerSizes;
  private final Node[] nodes;

  /** For a proof that no schema is below the target, or below the search's cutoff. */
  PlacementPath(SearchContext search, PackingTable table, long target, BooleanSupplier stop) {
    this(search, search.options(), table, () -> Math.min(target, search.cutoff()), stop);
  }

  PlacementPath(
      SearchContext search,
      Options rules,
      PackingTable table,
      LongSupplier target,
      BooleanSupplier stop) {

    state = new Placement(search.instance(), table);
    limits = new Limits(search, target);
    symmetries = new Symmetries(state, rules);
    meter = new WorkMeter(limits, stop);
    PackingRule packing = new PackingRule(state);
    partnerSizes = state.awaited.clone();
    LongFunction<UsableRoom> usableRooms = UsableRoom.cache(state.sizes, state.capacity);
    boolean roomCuts = rules.uses(Technique.ROOM_CUTS);
    nodes = new Node[state.inputs + 1];
    RoomRule[] rooms = new RoomRule[nodes.length];
    Arrays.setAll(rooms, depth -> new RoomRule(state, usableRooms, roomCuts));
    Arrays.setAll(
        nodes, depth -> new Node(state, limits, symmetries, packing, meter, rooms, depth));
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
}
