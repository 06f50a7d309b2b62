package org.mapschema.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mapschema.core.internal.engine.TableRow.row;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.Statistics;
import org.mapschema.core.testing.Samples;

class SchedulerTest {
  private static final Schema PAIRS = Schema.of(new int[][] {{0, 1}, {0, 2}, {1, 2}});

  private final AtomicLong now = new AtomicLong();
  private final Statistics statistics = new Statistics();
  private final Options options =
      Options.defaults()
          .withThreads(1)
          .withTimeLimit(Duration.ofNanos(1000))
          .withClock(now::get)
          .withStatistics(statistics);
  private final List<String> turns = new ArrayList<>();

  private record Fake(String name, BiConsumer<SearchContext, Budget> body) implements Subsolver {
    @Override
    public void run(SearchContext search, Budget budget, Solver solver) {
      body.accept(search, budget);
    }
  }

  /** It takes all the time that it is given. */
  private Fake slow(String name) {
    return new Fake(
        name,
        (search, budget) -> {
          turns.add(name + " " + budget.nanosLeft());
          now.addAndGet(budget.nanosLeft());
        });
  }

  private static void solve(Options options, TableRow... rows) {
    new Scheduler(List.of(rows)).solve(new SearchContext(Samples.unit(3, 2), options));
  }

  @Test
  void rowsRunByStageWithTheirShareOfWhatIsLeft() {
    solve(
        options.withoutTechniques(List.of("off")),
        row(Stage.IMPROVE, slow("last"), search -> true),
        row(Stage.COARSEN, slow("off"), search -> true),
        row(Stage.COARSEN, slow("unsuited"), search -> false),
        row(Stage.COARSEN, slow("second"), search -> true, 0.5),
        row(Stage.CONSTRUCT, slow("first"), search -> true, 0.2));
    assertThat(turns).containsExactly("first 200", "second 400", "last 400");
  }

  @Test
  void onlyConstructionsRunWhenTimeIsUp() {
    solve(
        options.withTimeLimit(Duration.ZERO),
        row(Stage.CONSTRUCT, slow("built"), search -> true),
        row(Stage.IMPROVE, slow("searched"), search -> true));
    assertThat(turns).containsExactly("built 0");
  }

  @Test
  void aProverSharesOneThreadUnlessTheSearchHasStalled() {
    TableRow prover = row(Stage.PROVE_BESIDE, slow("prover"), search -> true);
    solve(options, prover, row(Stage.IMPROVE, slow("search"), search -> true));
    solve(
        options,
        prover,
        row(Stage.IMPROVE, new Fake("stalls", (search, budget) -> {}), search -> true));
    assertThat(turns).containsExactly("search 50", "prover 475", "search 475", "prover 1000");
  }

  @Test
  void eachTechniqueIsCreditedWithItsOwnImprovements() {
    solve(
        options.withTimeLimit(Duration.ofSeconds(1)),
        row(
            Stage.CONSTRUCT,
            new Fake("finds", (search, budget) -> search.offer(PAIRS, "")),
            search -> true),
        row(
            Stage.CONSTRUCT,
            new Fake(
                "repeats",
                (search, budget) -> {
                  search.offer(PAIRS, "");
                  now.addAndGet(7);
                }),
            search -> true),
        row(
            Stage.PROVE,
            new Fake(
                "proves",
                (search, budget) ->
                    LongStream.of(5, 4, 6).forEach(bound -> search.raise(bound, Proof.solver("")))),
            search -> true),
        row(Stage.IMPROVE, slow("too late"), search -> true));
    assertThat(statistics.entries())
        .containsExactly(
            new Statistics.Entry("finds", 1, Duration.ZERO, 1),
            new Statistics.Entry("repeats", 1, Duration.ofNanos(7), 0),
            new Statistics.Entry("proves", 1, Duration.ZERO, 2));
  }
}
