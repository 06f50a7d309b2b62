package org.mapschema.verification.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.testing.Samples;
import org.mapschema.core.testing.Tools;
import org.mapschema.instances.Family;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.foreign.External;

class ComparisonTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1);
  private static final Subject SEVEN =
      Subject.of("seven", () -> Instance.a2a(100, 20, 20, 20, 19, 19, 18, 18));

  @TempDir Path folder;
  private final AtomicInteger builds = new AtomicInteger();

  private final Algorithm counting =
      new Construction() {
        @Override
        public String name() {
          return "counting";
        }

        @Override
        public Schema build(Instance instance, Options options) {
          builds.incrementAndGet();
          return Algorithm.named("paper").solve(instance).schema().orElseThrow();
        }
      };

  private List<Row> sweep(Journal journal, IntStream positions) {
    Comparison comparison =
        new Comparison(List.of(Algorithm.named("bin-pairs"), counting), journal);
    return positions
        .mapToObj(
            i ->
                comparison.run(
                    i, Subject.of("u" + i, () -> Family.UNIFORM.generate(7, 40, i)), OPTIONS))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> essence(List<Row> rows) {
    return rows.stream()
        .map(
            row ->
                row.place()
                    + row.algorithm()
                    + row.status()
                    + row.value()
                    + row.knowledge().optimum()
                    + row.guaranteeHeld())
        .toList();
  }

  @Test
  void aProvedRatioIsOneNumber() {
    List<Row> rows =
        new Comparison(
                List.of(
                    Algorithm.named("bin-pairs"),
                    Algorithm.named("two-step"),
                    Algorithm.named("au")),
                Journal.inMemory())
            .run(0, SEVEN, OPTIONS);
    assertThat(Json.text(RowJson.fields(rows.get(0))))
        .contains(
            "\"cost\":402,\"reducerCount\":6,\"optimum\":268,\"ratioAtLeast\":1.5,\"ratioAtMost\":1.5");
    assertThat(rows)
        .extracting(Row::guaranteeHeld)
        .containsExactly(Optional.of(true), Optional.of(false), Optional.empty());
    assertThat(rows.get(2).status()).isEqualTo(Outcome.NOT_APPLICABLE);
  }

  @Test
  void anUnprovedRatioIsAnInterval() {
    Row row =
        new Comparison(List.of(Algorithm.named("bin-pairs")), Journal.inMemory())
            .run(
                0,
                Subject.of("large", () -> Family.UNIFORM.generate(80, 1000, 1)),
                OPTIONS.withTimeLimit(Duration.ofMillis(100)))
            .get(0);
    assertThat(row.knowledge().optimum()).isEmpty();
    assertThat(row.ratioAtLeast().orElseThrow()).isLessThan(row.ratioAtMost().orElseThrow());
    assertThat(Summary.of(List.of(row)).get(0).mean().orElseThrow().format(3))
        .matches("1\\.\\d{3} to 1\\.\\d{3}");
  }

  @Test
  void aRerunResumesAfterAKill() throws IOException {
    Path file = folder.resolve("rows.jsonl");
    List<Row> whole = sweep(Journal.open(file), IntStream.range(0, 4));
    String saved = Files.readString(file);
    Files.writeString(file, saved.substring(0, saved.length() - 40));
    builds.set(0);
    assertThat(essence(sweep(Journal.open(file), IntStream.range(0, 4)))).isEqualTo(essence(whole));
    assertThat(builds).hasValue(1);
    assertThat(Files.readAllLines(file)).hasSameSizeAs(saved.lines().toList());
  }

  @Test
  void anOptimumIsNotProvedTwice() throws IOException {
    Path file = folder.resolve("rows.jsonl");
    new Comparison(List.of(Algorithm.named("bin-pairs")), Journal.open(file))
        .run(0, SEVEN, OPTIONS);
    new Comparison(List.of(Algorithm.named("hybrid")), Journal.open(file))
        .run(0, SEVEN, OPTIONS.withSeed(9));
    assertThat(Files.readAllLines(file))
        .hasSize(3)
        .filteredOn(line -> line.contains("(reference)"))
        .hasSize(1);
  }

  @Test
  void shardsMergeToTheWhole() {
    List<Path> shards = List.of(folder.resolve("odd"), folder.resolve("even"));
    sweep(Journal.open(shards.get(0)), IntStream.of(1, 3));
    sweep(Journal.open(shards.get(1)), IntStream.of(0, 2, 4));
    assertThat(essence(Journal.merge(shards)))
        .isEqualTo(essence(sweep(Journal.inMemory(), IntStream.range(0, 5))));
  }

  @Test
  void aFileThatIsNoJournalIsLeftAlone() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "my notes");
    assertThatThrownBy(() -> Journal.open(notes)).isInstanceOf(InputException.class);
    assertThat(notes).hasContent("my notes");
  }

  @Test
  void statisticsUseTheNearestRank() {
    Knowledge ten = new Knowledge(Optional.of(BigDecimal.TEN), BigDecimal.TEN, Proof.bound("test"));
    Summary summary =
        Summary.of(
                IntStream.of(10, 30, 11, 13)
                    .mapToObj(
                        cost ->
                            new Row(
                                new Row.Place(cost, "i" + cost, 2, Objective.COST, ""),
                                "a",
                                "",
                                new Measurement(
                                    Outcome.FEASIBLE,
                                    Optional.of(BigDecimal.valueOf(cost)),
                                    Optional.of(BigDecimal.ONE),
                                    Duration.ZERO,
                                    Optional.empty(),
                                    false,
                                    "",
                                    Optional.empty()),
                                ten))
                    .toList())
            .get(0);
    assertThat(
            Stream.of(
                    summary.quantile(50),
                    summary.quantile(75),
                    summary.quantile(100),
                    summary.mean())
                .map(ratio -> ratio.orElseThrow().format(2)))
        .containsExactly("1.10", "1.30", "3.00", "1.60");
    assertThat(summary.worst().orElseThrow().place().name()).isEqualTo("i30");
    assertThat(summary.count(row -> row.status() == Outcome.OPTIMAL)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "echo '[[0,1]]'|INVALID|never meet|3",
        "echo nonsense|INVALID|not an index|2",
        "echo boom >&2; exit 3|CRASHED|code 3: boom|2",
        "sleep 600|TIMEOUT|no answer|2"
      })
  void aFailingProgramBecomesARowWithItsSmallestInstance(
      String command, Outcome outcome, String note, int inputs) {
    Tools.require("sh");
    List<Row> rows =
        new Comparison(
                List.of(External.of("external", command), Algorithm.named("hybrid")),
                Journal.inMemory())
            .run(
                0,
                SEVEN,
                OPTIONS.withTimeLimit(
                    Duration.ofMillis(outcome == Outcome.TIMEOUT ? 200 : 20_000)));
    assertThat(rows).extracting(Row::status).containsExactly(outcome, Outcome.FEASIBLE);
    assertThat(rows.get(0).run().note()).contains(note);
    assertThat(rows.get(0).run().smallestFailing().orElseThrow().inputCount()).isEqualTo(inputs);
    assertThat(RowJson.parse(Json.text(RowJson.fields(rows.get(0))), "row").run().smallestFailing())
        .isEqualTo(rows.get(0).run().smallestFailing());
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aFormulaHoldsUnlessItHasACorrectionThatDoes(Objective objective) {
    List<Instance> instances = new ArrayList<>(Samples.of(43, 400, 3, 40));
    for (int m = 3; m <= 60; m++) {
      for (int k = 2; k <= 10; k++) {
        instances.add(Instance.a2a(3L * k + m % 3, Samples.repeat(3, m)));
      }
    }
    Options options = OPTIONS.withObjective(objective);
    Set<String> judged = new HashSet<>();
    for (Algorithm algorithm : Algorithm.all()) {
      for (Instance instance : instances) {
        if (algorithm.description().kind() == Algorithm.Kind.PAPER
            && algorithm.whyNot(instance, options).isEmpty()) {
          Optional<GuaranteedLimit> last =
              GuaranteedLimit.of(algorithm.name(), instance, options).stream()
                  .reduce((printed, corrected) -> corrected);
          last.ifPresent(
              limit -> {
                judged.add(algorithm.name());
                assertThat(BigDecimal.valueOf(algorithm.solve(instance, options).value()))
                    .as("%s %s", algorithm.name(), instance)
                    .isLessThanOrEqualTo(limit.limit());
              });
        }
      }
    }
    assertThat(judged)
        .contains("bin-pairs", "au-nearest-prime", "au-tree", "big-input-simple", "x2y-bins");
  }
}
