package org.mapschema.heuristics.internal.large;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.construct.Plan;

/**
 * A normalised X2Y instance as many copies of one small one. Each side is dealt out, largest first,
 * into strips. The tile's input of some rank is as large as any strip's, so that its schema serves
 * every strip of X with every strip of Y.
 */
final class Tiling {
  final Instance tile;
  private final Instance whole;
  private final Strips x;
  private final Strips y;

  /** The inputs from {@code from} to {@code to}, dealt into so many strips. */
  private record Strips(int from, int to, int count) {
    static Strips of(int from, int to, int mostRanks) {
      return new Strips(from, to, IntMath.divide(to - from, mostRanks, CEILING));
    }

    int ranks() {
      return IntMath.divide(to - from, count, CEILING);
    }

    /** The last rank may have no input in the later strips; that gives -1. */
    int input(int rank, int strip) {
      int input = from + rank * count + strip;
      return input < to ? input : -1;
    }

    long[] largest(Instance instance) {
      return IntStream.range(0, ranks()).mapToLong(rank -> instance.size(input(rank, 0))).toArray();
    }

    long total(Instance instance, int rank) {
      return IntStream.range(input(rank, 0), Math.min(to, input(rank, 0) + count))
          .mapToLong(instance::size)
          .sum();
    }
  }

  /** The tile has at most so many inputs a side. */
  Tiling(Instance whole, int mostRanks) {
    this.whole = whole;
    x = Strips.of(0, whole.xCount(), mostRanks);
    y = Strips.of(whole.xCount(), whole.inputCount(), mostRanks);
    // The sizes descend already, so normalising keeps their order.
    tile =
        new Normalised(Instance.x2y(whole.capacity(), x.largest(whole), y.largest(whole)))
            .instance();
  }

  long repeats() {
    return (long) x.count * y.count;
  }

  /** The plan that repeats a schema of the tile. */
  Plan repeating(Schema schema) {
    int[][] reducers =
        IntStream.range(0, schema.reducerCount()).mapToObj(schema::reducer).toArray(int[][]::new);
    int[][] homes = Items.invert(reducers, tile.inputCount());
    long cost = 0;
    long entries = 0;
    for (int input = 0; input < homes.length; input++) {
      boolean inX = input < x.ranks();
      long total = inX ? x.total(whole, input) : y.total(whole, input - x.ranks());
      long copies = (long) homes[input].length * (inX ? y.count : x.count);
      cost = LongMath.saturatedAdd(cost, LongMath.saturatedMultiply(total, copies));
      entries += homes[input].length;
    }
    long count = LongMath.saturatedMultiply(repeats(), reducers.length);
    return new Plan(
        "a searched tile of " + tile.inputCount() + " inputs",
        cost,
        count,
        Footprint.bytes(count, entries / reducers.length + 1),
        builder -> emit(reducers, builder));
  }

  private void emit(int[][] reducers, SchemaBuilder builder) {
    int[] groups = IntStream.range(0, whole.inputCount()).map(builder::group).toArray();
    for (int xStrip = 0; xStrip < x.count; xStrip++) {
      for (int yStrip = 0; yStrip < y.count; yStrip++) {
        int[] inputs = inputsOf(xStrip, yStrip);
        for (int[] reducer : reducers) {
          int[] members = Items.renumbered(reducer, input -> inputs[input]);
          if (members.length > 1 && whole.mustMeet(members[0], members[members.length - 1])) {
            builder.reducer(Items.pick(groups, members));
          }
        }
      }
    }
  }

  private int[] inputsOf(int xStrip, int yStrip) {
    return IntStream.concat(
            IntStream.range(0, x.ranks()).map(rank -> x.input(rank, xStrip)),
            IntStream.range(0, y.ranks()).map(rank -> y.input(rank, yStrip)))
        .toArray();
  }
}
