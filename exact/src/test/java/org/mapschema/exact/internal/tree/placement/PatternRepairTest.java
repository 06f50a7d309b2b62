package org.mapschema.exact.internal.tree.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.schedule.ProverTable;
import org.mapschema.heuristics.Planner;

class PatternRepairTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(1));

  private static Incumbent repaired(Instance instance, Options options, Schema start, long work) {
    SearchContext search = new SearchContext(instance, options);
    search.offer(start, "the start");
    assertThat(new PatternRepair().suits(search)).isTrue();
    new PatternRepair().run(search, search.budget().withWork(work), ProverTable.AUTO);
    Incumbent best = search.best().orElseThrow();
    assertThat(SchemaVerifier.verify(instance, best.schema()).valid()).as("%s", instance).isTrue();
    return best;
  }

  @Test
  void findsTheOptimumOfEveryKindFromAReducerForEachPair() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      long[] sizes = random.longs(6, 2, 8).toArray();
      Instance plain =
          round % 3 == 0
              ? Instance.x2y(15, Arrays.copyOf(sizes, 2), Arrays.copyOfRange(sizes, 2, 6))
              : Instance.a2a(15, sizes);
      Instance instance =
          new Normalised(round % 3 == 1 ? Samples.where(plain, (a, b) -> (a + b) % 4 != 0) : plain)
              .instance();
      List<int[]> pairs = new ArrayList<>();
      for (int a = 0; a < instance.inputCount(); a++) {
        for (int b = 0; b < a; b++) {
          if (instance.mustMeet(a, b)) {
            pairs.add(new int[] {b, a});
          }
        }
      }

      assertThat(repaired(instance, OPTIONS, Schema.of(pairs), 200_000).cost())
          .as("%s", instance)
          .isEqualTo(BruteForce.optimum(instance, Objective.COST));
    }
  }

  @Test
  void improvesOnTheLocalSearchWhereReducersAreFewAndFull() {
    Instance instance =
        new Normalised(Instance.a2a(850, new Random(3).longs(30, 40, 110).toArray())).instance();
    Result planned = new Planner().solve(instance, OPTIONS.withIterationLimit(100_000));
    Schema start = planned.schema().orElseThrow();
    Options limited = OPTIONS.withMaxReducers(start.reducerCount());

    Incumbent best = repaired(instance, limited, start, 20_000_000);

    assertThat(best.cost()).isLessThan(planned.value());
    assertThat(best.schema().reducerCount()).isLessThanOrEqualTo(start.reducerCount());
  }
}
