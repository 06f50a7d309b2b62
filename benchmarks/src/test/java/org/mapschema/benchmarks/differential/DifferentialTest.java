package org.mapschema.benchmarks.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.heuristics.internal.Planning;

class DifferentialTest {
  private static final Duration LIMIT = Duration.ofMillis(100);

  @Test
  void noAlgorithmGivesAWrongAnswer() {
    Differential hunt = new Differential(Algorithm.all(), LIMIT);
    assertThat(LongStream.range(0, 40).mapToObj(hunt::examine).flatMap(Optional::stream)).isEmpty();
    assertThat(hunt.tally())
        .contains(
            "auto",
            "heuristic",
            "cp-sat",
            "ilp",
            "choco",
            "paper",
            "au-bins",
            "x2y-bins",
            "runs on listed pairs",
            "runs on fleets");
  }

  @Test
  void anyRunThatIsResumedTwiceReportsEveryPair() {
    Differential hunt = new Differential(List.of(), LIMIT);
    assertThat(
            LongStream.range(0, Integer.getInteger("mapschema.campaigns", 60))
                .mapToObj(hunt::examineCommands)
                .flatMap(Optional::stream))
        .isEmpty();
    assertThat(hunt.tally().count("campaigns with owners")).isGreaterThan(20);
    assertThat(hunt.tally().count("campaigns with tasks")).isGreaterThan(5);
  }

  @Test
  void anEasierQuestionGetsNoWorseAnswer() {
    Differential hunt = new Differential(List.of(), LIMIT);
    assertThat(LongStream.range(0, 15).mapToObj(hunt::examineRelation).flatMap(Optional::stream))
        .isEmpty();
    assertThat(hunt.tally().elementSet()).hasSizeGreaterThan(3);
  }

  @Test
  void aFalseOptimumIsCaughtAndShrunk() {
    Algorithm boastful =
        new Optimiser() {
          @Override
          public String name() {
            return "boastful";
          }

          @Override
          public Description description() {
            return new Description(Kind.EXACT, "", "", "");
          }

          @Override
          protected void optimise(SearchContext search) {
            Planning.yardstick(search).ifPresent(best -> search.offer(best.schema(), best.by()));
            search.raise(search.cutoff(), Proof.solver("boastful"));
          }
        };
    Differential hunt = new Differential(List.of(boastful), LIMIT);
    String report =
        LongStream.range(0, 100)
            .filter(
                seed ->
                    Oracle.reaches(
                        Specimen.draw(new Random(new SplittableRandom(seed).nextLong()))
                            .instance()))
            .mapToObj(hunt::examine)
            .flatMap(Optional::stream)
            .filter(fault -> fault.contains("but there is one of"))
            .findFirst()
            .orElseThrow();
    List<String> commands =
        report.lines().filter(line -> line.contains("mapschema solve")).toList();
    assertThat(commands.get(1)).startsWith("shrunk: ").hasSizeLessThan(commands.get(0).length());
  }

  @Test
  void theOracleAgreesWithBruteForceUnderEveryLimit() {
    for (Instance instance :
        Iterables.concat(
            Samples.of(44, 200, 3, 6),
            Samples.listed(45, 50, 3, 7),
            Samples.onFleets(46, 100, 3, 5))) {
      List<Witness> frontier = Oracle.frontier(instance);
      for (int limit = 0; limit < 8; limit++) {
        int most = limit;
        assertThat(
                frontier.stream()
                    .filter(each -> each.reducers() <= most)
                    .mapToLong(each -> each.cost().longValueExact())
                    .min()
                    .orElse(BruteForce.NONE))
            .as("%s", instance)
            .isEqualTo(BruteForce.optimum(instance, Objective.COST, limit));
      }
    }
  }
}
