package org.mapschema.verification.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;

/**
 * Plays a forger who closes just the cases that the checker asks for, to prove one more than the
 * optimum. If the rules are sound, one of those cases is a whole schema, which he cannot close.
 */
class PlacementRulesTest {
  private record Forger(
      Goal goal, SubsetSums sums, PartnerPacking packing, long slots, Random random) {
    boolean meetsASchema(Layout layout, long[] copies) throws InvalidCertificateException {
      while (Longs.max(copies) <= slots && !(goal.cost && cost(copies) >= goal.target)) {
        int[] unplaced =
            IntStream.range(0, goal.n).filter(i -> (layout.unplaced >> i & 1) == 1).toArray();
        if (unplaced.length == 0) {
          return true;
        }
        int input = unplaced[random.nextInt(unplaced.length)];
        long count = copies[input];
        for (long pattern : RequiredPatterns.of(goal, layout, sums, input, count, slots)) {
          Layout next = layout.with(goal, input, pattern);
          if (!packing.failsIn(next) && meetsASchema(next, copies.clone())) {
            return true;
          }
        }
        Arrays.stream(unplaced)
            .filter(i -> copies[i] == count && goal.areTwins(i, input))
            .forEach(i -> copies[i]++);
      }
      return false;
    }

    private long cost(long[] copies) {
      return IntStream.range(0, goal.n).mapToLong(i -> goal.sizes[i] * copies[i]).sum();
    }
  }

  private static boolean meetsASchema(
      Instance instance, boolean cost, long slots, long bound, int packingSteps, Random random)
      throws InvalidCertificateException {
    Goal goal =
        new Goal(
            instance,
            LongStream.range(0, instance.inputCount()).toArray(),
            cost,
            slots,
            bound,
            2,
            () -> false);
    SubsetSums sums = new SubsetSums(goal);
    return new Forger(goal, sums, new PartnerPacking(goal, sums, packingSteps), slots, random)
        .meetsASchema(
            new Layout(goal.n),
            IntStream.range(0, goal.n).mapToLong(i -> goal.copiesBeyond(i, 0)).toArray());
  }

  /** With few steps, the search for a packing gives up even on these. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2, 100_000})
  void theCasesHoldABestSchemaAndNoBetterOne(int packingSteps) throws InvalidCertificateException {
    Random random = new Random(packingSteps);
    for (Instance sample :
        Iterables.concat(
            Samples.of(packingSteps, 500, 3, 6), Samples.listed(packingSteps, 300, 4, 7))) {
      if (Feasibility.needsSearch(sample)) {
        Instance instance = new Normalised(sample).instance();
        long fewest = BruteForce.optimum(instance, Objective.REDUCERS);
        int limit = (int) fewest + random.nextInt(2);
        long least = BruteForce.optimum(instance, Objective.COST, limit);
        assertThat(
                List.of(
                    meetsASchema(instance, false, fewest, fewest + 1, packingSteps, random),
                    meetsASchema(instance, false, fewest - 1, fewest, packingSteps, random),
                    meetsASchema(instance, true, limit, least + 1, packingSteps, random),
                    meetsASchema(instance, true, limit, least, packingSteps, random)))
            .as("%s", instance)
            .containsExactly(true, false, true, false);
      }
    }
  }
}
