package org.mapschema.core.internal.packing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Packing;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.testing.Samples;

class BinsTest {
  @Test
  void packsThePapersExample() {
    assertThat(Bins.pack(Packing.FFD, new long[] {3, 3, 2, 2, 2, 2}, Items.range(0, 6), 7))
        .isDeepEqualTo(new int[][] {{0, 1}, {2, 3, 4}, {5}});
    assertThat(Bins.pack(Packing.FFD, Samples.repeat(3, 46), Items.range(0, 46), 6).length)
        .isEqualTo(23);
    assertThat(Bins.pack(Packing.FFD, Samples.repeat(3, 46), Items.range(0, 46), 5).length)
        .isEqualTo(46);
  }

  @ParameterizedTest
  @EnumSource(Packing.class)
  void agreesWithTheQuadraticDefinition(Packing packing) {
    Random random = new Random(4);
    for (int round = 0; round < 500; round++) {
      int binSize = random.nextInt(40);
      long[] sizes = random.longs(1 + random.nextInt(40), 0, binSize + 1L).toArray();
      List<List<Integer>> bins = new ArrayList<>();
      ToLongFunction<List<Integer>> load = bin -> bin.stream().mapToLong(i -> sizes[i]).sum();
      List<Integer> order =
          IntStream.range(0, sizes.length)
              .boxed()
              .sorted(Comparator.comparing(i -> -sizes[i]))
              .toList();
      for (int item : order) {
        Stream<List<Integer>> fitting =
            bins.stream().filter(bin -> load.applyAsLong(bin) + sizes[item] <= binSize);
        (packing == Packing.FFD ? fitting.findFirst() : fitting.max(Comparator.comparingLong(load)))
            .ifPresentOrElse(bin -> bin.add(item), () -> bins.add(new ArrayList<>(List.of(item))));
      }
      assertThat(
              Arrays.stream(Bins.pack(packing, sizes, Items.range(0, sizes.length), binSize))
                  .map(Ints::asList))
          .containsExactlyElementsOf(bins);
      assertThat(BinBounds.of(order.stream().mapToLong(i -> sizes[i]).toArray(), binSize))
          .isLessThanOrEqualTo(bins.size());
    }
  }
}
