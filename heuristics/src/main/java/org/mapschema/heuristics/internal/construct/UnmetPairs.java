package org.mapschema.heuristics.internal.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/** The state of a {@link GreedyCover}: one bit for each pair that has not met. */
final class UnmetPairs {

  private final long[] sizes;
  private final long capacity;

  /** Sizes negated, so that they ascend. */
  private final long[] keys;

  private final long[][] unmet;
  private final int[] members;
  private int count;

  UnmetPairs(Instance instance) {
    sizes = instance.sizes();
    capacity = instance.capacity();
    keys = Arrays.stream(sizes).map(size -> -size).toArray();
    members = new int[sizes.length];
    BitSet everyone = new BitSet();
    everyone.set(0, sizes.length);
    unmet = Stream.generate(everyone::toLongArray).limit(sizes.length).toArray(long[][]::new);
    Arrays.stream(Items.range(0, sizes.length))
        .forEach(input -> unmet[input][input >> 6] &= ~(1L << input));
  }

  Optional<Schema> cover(BooleanSupplier stop) {

    List<int[]> reducers = new ArrayList<>();
    for (int first = 0; first < sizes.length; first++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      members[0] = first;
      for (count = 1; next(0, 1) >= 0; count = 1) {
        long room = capacity - sizes[first];
        for (int input = choose(room); input >= 0; input = choose(room)) {
          join(input);
          room -= sizes[input];
        }
        reducers.add(Arrays.copyOf(members, count));
      }
    }
    return Optional.of(Schema.of(reducers));
  }

  private int choose(long room) {
    int fitting = Items.firstAtLeast(keys, -room);
    int input = -1;
    for (int strangers = count; strangers >= 1 && input < 0; strangers--) {
      input = next(fitting, strangers);
    }
    return input;
  }

  /** The first input from {@code from} on that has met none of the first so many members, or -1. */
  private int next(int from, int strangers) {
    long[] ofFirst = unmet[members[0]];
    for (int word = from >> 6; word < ofFirst.length; word++) {
      long bits = word == from >> 6 ? ofFirst[word] & (-1L << from) : ofFirst[word];
      for (int i = 1; i < strangers && bits != 0; i++) {
        bits &= unmet[members[i]][word];
      }
      if (bits != 0) {
        return 64 * word + Long.numberOfTrailingZeros(bits);
      }
    }
    return -1;
  }

  private void join(int input) {
    for (int i = 0; i < count; i++) {
      unmet[input][members[i] >> 6] &= ~(1L << members[i]);
      unmet[members[i]][input >> 6] &= ~(1L << input);
    }
    members[count++] = input;
  }
}
