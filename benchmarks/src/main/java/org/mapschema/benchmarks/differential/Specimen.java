package org.mapschema.benchmarks.differential;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.design.Catalogue;

/**
 * An instance under test.
 *
 * @param instance the instance, in which each pair fits
 * @param planted the schema that it was built around
 */
record Specimen(Instance instance, Optional<Schema> planted) {
  /** Sizes run up to ten to this power. */
  private static final int MOST_DIGITS = 16;

  /** Over half are within the oracle's reach. */
  static Specimen draw(Random random) {
    // A third stay small, and a sixth lie where SCIP's coefficients are the largest that it gets
    // unrounded.
    int digits =
        List.of(
                1,
                2,
                4,
                1 + random.nextInt(MOST_DIGITS),
                9 + random.nextInt(2),
                MOST_DIGITS - random.nextInt(2))
            .get(random.nextInt(6));
    long scale = LongMath.pow(10, digits);
    Specimen plain =
        switch (random.nextInt(6)) {
          case 0 -> plantedDesign(random, scale);
          case 1 -> plantedGrid(random, scale);
          case 2 ->
              new Specimen(
                  random.nextInt(3) == 0 ? ofFewCopies(random, scale) : small(random, scale),
                  Optional.empty());
          default -> new Specimen(small(random, scale), Optional.empty());
        };
    return Variations.of(plain, random);
  }

  private static Instance small(Random random, long scale) {
    int xCount = random.nextBoolean() ? 0 : 1 + random.nextInt(4);
    int m =
        xCount == 0
            ? 3 + random.nextInt(4) + random.nextInt(8) / 7
            : xCount + 1 + random.nextInt(Math.min(7, 16 / xCount));
    long most = scale / (1 + random.nextInt(3));
    long[] sizes =
        switch (random.nextInt(5)) {
          case 2 -> LongStream.generate(() -> most).limit(m).toArray();
          case 0 -> random.longs(m, 0, most + 1).toArray();
          case 1 -> random.longs(m, most / 3 + 1, most + 1).toArray();
          // Near-ties: a few sizes, each off by a unit or two.
          default ->
              random
                  .longs(m, 1, 2 + random.nextInt(4))
                  .map(part -> part * (most / 4) + random.nextInt(3))
                  .toArray();
        };
    // The capacity is what some inputs fill exactly, or misses that by one.
    long filled =
        Arrays.stream(sizes).filter(size -> random.nextBoolean()).sum()
            + random.nextInt(6) / 5
            - random.nextInt(6) / 5;
    Instance unlimited = Copy.build(1, sizes, xCount);
    return unlimited.withCapacity(Longs.max(1, filled, HeaviestPair.of(unlimited).size()));
  }

  /** Just beyond the size at which shapes take over from the trees, which can still follow. */
  private static Instance ofFewCopies(Random random, long scale) {
    long[] sizes = random.longs(13 + random.nextInt(4), scale / 40 + 1, scale / 10 + 3).toArray();
    long total = Arrays.stream(sizes).sum();
    return Instance.a2a(total / 3 + 1 + random.nextLong(total / 6), sizes);
  }

  /** A covering design whose points are cut into inputs, so that its blocks are exactly full. */
  private static Specimen plantedDesign(Random random, long scale) {
    int k = 2 + random.nextInt(4);
    int points = k + 1 + random.nextInt(random.nextInt(8) == 0 ? 70 : k * k - 2 * k + 2);
    long weight = scale / k + 1;
    List<int[]> blocks = new Catalogue().cover(points, k).builder().get();
    List<Long> sizes = new ArrayList<>();
    int[][] groups = new int[points][];
    int mostParts = points > 20 ? 1 : 1 + random.nextInt(4);
    Arrays.setAll(
        groups,
        point ->
            cut(
                weight - (mostParts == 1 ? random.nextInt(2) : 0),
                1 + random.nextInt(mostParts),
                sizes,
                random));
    return new Specimen(
        Instance.a2a(k * weight, Longs.toArray(sizes)),
        Optional.of(Schema.grouped(groups, blocks.toArray(int[][]::new))));
  }

  /** Each group of X with each group of Y, again exactly full. */
  private static Specimen plantedGrid(Random random, long scale) {
    long xWeight = 1 + random.nextLong(scale - 1);
    List<Long> sizes = new ArrayList<>();
    SchemaBuilder schema = new SchemaBuilder();
    int[] x =
        IntStream.range(0, 1 + random.nextInt(3))
            .map(group -> schema.group(cut(xWeight, 1 + random.nextInt(3), sizes, random)))
            .toArray();
    int xCount = sizes.size();
    int[] y =
        IntStream.range(0, 2 + random.nextInt(4))
            .map(group -> schema.group(cut(scale - xWeight, 1 + random.nextInt(7), sizes, random)))
            .toArray();
    schema.product(x, y);
    return new Specimen(
        Copy.build(scale, Longs.toArray(sizes), xCount), Optional.of(schema.build()));
  }

  /** Adds inputs of this total size, and returns their indices. */
  private static int[] cut(long total, int parts, List<Long> sizes, Random random) {
    long previous = 0;
    for (long end :
        LongStream.concat(random.longs(parts - 1, 0, total + 1).sorted(), LongStream.of(total))
            .toArray()) {
      sizes.add(end - previous);
      previous = end;
    }
    return Items.range(sizes.size() - parts, sizes.size());
  }
}
