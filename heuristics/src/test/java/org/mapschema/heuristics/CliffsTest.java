package org.mapschema.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.testing.Clocks;
import org.mapschema.core.testing.Samples;

/** Structure is found with no search, whatever the order of the inputs. */
class CliffsTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withIterationLimit(0).withTimeLimit(Duration.ofMinutes(5));

  private static long shuffledCost(Instance instance) {
    int[] order = Items.range(0, instance.inputCount());
    Collections.shuffle(Ints.asList(order), new Random(1));
    return new Planner().solve(instance.select(order), OPTIONS).cost();
  }

  @Test
  void theBestGridNeedsNoTime() {
    Instance instance = Instance.x2y(20_000, Samples.repeat(1, 1400), Samples.repeat(1, 140_000));

    for (int ticks = 0; ticks < 40; ticks += 3) {
      Options hurried =
          OPTIONS
              .withObjective(Objective.REDUCERS)
              .withTimeLimit(Duration.ofMillis(ticks))
              .withClock(Clocks.ticking(Duration.ofMillis(1)));

      assertThat(new Planner().solve(instance, hurried).reducerCount()).isEqualTo(8);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,false,130", "0,true,130", "10,false,102"})
  void aHeavyTailGetsMoreSplitsWithMoreTime(int seconds, boolean inY, int percentOfBound) {
    long[] heavy =
        new Random(1)
            .doubles(30_000)
            .mapToLong(u -> (long) Math.min(95_000, 20 / Math.pow(u, 1.25)))
            .toArray();
    long[] light = Samples.repeat(4, 60_000);
    Result result =
        new Planner()
            .solve(
                Instance.x2y(100_000, inY ? light : heavy, inY ? heavy : light),
                OPTIONS.withTimeLimit(Duration.ofSeconds(seconds)).withClock(() -> 0));

    assertThat(100 * result.cost()).isLessThan(percentOfBound * result.lowerBound());
  }

  @Test
  void fewerPairsCostNoMoreThanAllOrThanAllAcross() {
    Random random = new Random(2);
    Instance all = Samples.unit(500, 100);

    assertThat(shuffledCost(Samples.where(all, (a, b) -> random.nextInt(100) < 11)))
        .isLessThanOrEqualTo(6 * 500);
    assertThat(
            shuffledCost(
                Samples.where(all, (a, b) -> a < 200 && b >= 200 && random.nextInt(100) < 18)))
        .isLessThanOrEqualTo(6 * 200 + 4 * 300);
  }

  @Test
  void scatteredFinishedJobsCostNoMoreThanStartingAgain() {
    Random random = new Random(3);
    Instance all = Samples.atSpread(Samples.logNormal(600, 3), 12);
    Schema done =
        Schema.of(
            Stream.generate(() -> random.ints(0, 600).distinct().limit(50).toArray())
                .limit(250)
                .toList());

    assertThat(new Planner().solve(all.withDone(done), OPTIONS).cost())
        .isLessThanOrEqualTo(new Planner().solve(all, OPTIONS).cost());
  }

  @Test
  void aChainOfManyCliquesGetsADesignForEach() {
    // Seventy cliques of 36, each sharing four inputs with the next.
    Instance chain =
        Samples.where(Samples.unit(70 * 32 + 4, 12), (a, b) -> b < Math.min(69, a / 32) * 32 + 36);

    assertThat(shuffledCost(chain)).isLessThanOrEqualTo(70 * 4 * 36);
  }

  @ParameterizedTest
  @CsvSource({"2,9,8,3", "4,4,16,2", "3,6,27,2"})
  void wordsThatDifferInOneLetterAreCoveredByLayers(
      int letters, int length, int capacity, int copies) {
    int count = IntMath.pow(letters, length);
    Instance words =
        Samples.where(
            Samples.unit(count, capacity),
            (a, b) ->
                IntStream.iterate(1, place -> place < count, place -> place * letters)
                        .filter(place -> a / place % letters != b / place % letters)
                        .count()
                    == 1);

    assertThat(shuffledCost(words)).isLessThanOrEqualTo((long) copies * count);
  }
}
