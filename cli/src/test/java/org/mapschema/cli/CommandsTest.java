package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapschema.cli.internal.commands.Commands;
import org.mapschema.cli.internal.output.Latex;
import org.mapschema.cli.internal.output.Table;

class CommandsTest {
  private static final String TRADEOFF = "--sizes 6,6,4,4,3,3,2 -q 13 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sizes= -q 5|0|0",
        "--sizes 9 -q 5|0|0",
        "--x-sizes 9,9 --y-sizes= -q 5|0|0",
        "--sizes 1,2,2 -q 5|5|1",
        "--sizes 0,0,0 -q 1|0|1",
        "--sizes 5,0,0 -q 5|5|1",
        "--sizes 2,0,2,2 -q 4|12|3",
        "--x-sizes 3,3,0 --y-sizes 0,0 -q 3|6|2",
        "--sizes 0.2x3,0.5 -q 1|2.2|3",
        "--sizes 2Gx3 -q 4GiB|12884901888|3"
      })
  void everyAlgorithmGetsTheEdgesRight(String instance, String cost, int reducers) {
    for (String algorithm : List.of("auto", "heuristic", "cp-sat", "ilp", "choco")) {
      assertThat(Cli.run("solve --json " + instance + " --algorithm", algorithm).json())
          .as(algorithm)
          .containsEntry("status", "optimal")
          .containsEntry("cost", new BigDecimal(cost))
          .containsEntry("reducerCount", BigDecimal.valueOf(reducers));
    }
    assertThat(Cli.run("solve --algorithm paper " + instance).exit()).isZero();
    assertThat(Cli.run("bounds " + instance).exit()).isZero();
    assertThat(Cli.run("compare " + instance + " --html", folder.resolve("c.html")).out())
        .startsWith("optimum cost " + cost + ", proved");
    assertThat(
            Cli.run(
                    "solve --json " + instance + " --certificate",
                    folder.resolve("c.json"),
                    "--html",
                    folder.resolve("s.html"))
                .out())
        .contains("\"complete\":true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve|exactly one instance",
        "solve --sizes 1,2|capacity is missing",
        "solve --sizes 1,-2 -q 5|negative",
        "solve --sizes 1,2 -q 0|positive",
        "solve --x-sizes 1 -q 5|--y-sizes",
        "solve absent.json|no such file",
        "solve --sizes 1,2 -q 5 --algorithm best|choose from",
        "solve --sizes 3,1 -q 4 --algorithm bin-pairs|above q/2",
        "solve --sizes 1,2 -q 5 --time-limit soon|not a time",
        "solve --sizes 1,2 -q 5 --threads 0|threads",
        "solve --sizes 1,2 -q 5 --out r.xlsx|.json, .csv",
        "solve --sizes 1,2 -q 1,000|ambiguous",
        "solve --sizes 1x40 -q 5 --time-limit 10h --out absent/r.json|cannot write",
        "solve --sizes 1,2 -q 5 --out r.json --certificate r.json|another output",
        "solve --frobnicate|Unknown option",
        "verify --sizes 1,2 -q 5|--schema",
        "compare --library --shard 3/2|from 1 to N",
        "compare --inputs 9..5|ranges",
        "reduce --numbers 1,1 --reducers 2|from 3",
        "reduce --numbers 1,0|positive",
        "claims --only nope|no claim",
        "hunt|--algorithm",
        "generate --inputs 1|from 2",
        "export --sizes 3,3 -q 5|cannot share",
        "algorithms --plugin pom.xml|pom.xml",
        "frobnicate|frobnicate"
      })
  void badInputGetsOneMessageAndExitTwo(String line, String cause) {
    Cli run = Cli.run(line);
    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void exitCodesTellNoFromUnknown() {
    assertThat(Cli.run("solve --sizes 70,45 -q 100"))
        .matches(run -> run.exit() == 1 && run.out().contains("least workable capacity is 115"));
    assertThat(Cli.run("solve --max-reducers 7 " + TRADEOFF).exit()).isEqualTo(1);
    assertThat(Cli.run("solve --max-reducers 8 --algorithm bin-pairs " + TRADEOFF).exit())
        .isEqualTo(3);
    assertThat(Cli.run("reduce --numbers 1,2 --json"))
        .matches(
            run ->
                run.exit() == 0
                    && run.out().contains("\"partitionExists\":false,\"schemaExists\":false"));
  }

  @Test
  void aResultAndItsCertificateVerifyTogether() throws IOException {
    Path result = folder.resolve("r.json");
    Path proof = folder.resolve("c.json");
    Cli solved =
        Cli.run("solve --json --cross-check " + TRADEOFF, "--out", result, "--certificate", proof);
    assertThat(solved.out())
        .contains("\"kind\":\"certificate\"", "\"confirmed\":true")
        .isEqualTo(Files.readString(result));
    assertThat(
            Cli.run("verify --json " + TRADEOFF, "--schema", result, "--certificate", proof).json())
        .containsEntry("valid", true)
        .containsEntry("optimal", true);
    Files.writeString(
        proof, Files.readString(proof).replace("\"lowerBound\":98", "\"lowerBound\":99"));
    assertThat(Cli.run("verify " + TRADEOFF, "--certificate", proof))
        .matches(run -> run.exit() == 1 && run.out().startsWith("invalid certificate"));
    assertThat(Cli.run("verify --sizes 6,6,4,4,3,3,2,1 -q 12", "--schema", result).out())
        .contains("7 uncovered pairs", "over the capacity 12", "inputs 0 and 7 never meet");
  }

  @Test
  void jobsAndOwnersGiveEachPairOnce() throws IOException {
    Path jobs = folder.resolve("jobs");
    Cli.run(
        "solve ../examples/proteins.tsv -q 2500 --algorithm paper --jobs",
        jobs,
        "--owners",
        folder.resolve("owners.csv"));
    List<String> rows = Files.readAllLines(folder.resolve("owners.csv"));
    assertThat(rows.stream().skip(1).map(row -> row.substring(row.indexOf(','))))
        .hasSize(66)
        .doesNotHaveDuplicates();
    for (String row : rows.subList(1, rows.size())) {
      List<String> cells = Splitter.on(',').splitToList(row);
      assertThat(Files.readAllLines(jobs.resolve("job-" + cells.get(0) + ".txt")))
          .contains(cells.get(3), cells.get(4));
    }
    assertThat(Cli.run("solve " + TRADEOFF + "--jobs", jobs).err()).contains("not an empty folder");
  }

  @Test
  void shardsMergeToTheSameTable() {
    String sweep =
        "compare --families equal,x2y --inputs 5..6 --capacities 20,30 --count 2 --algorithms"
            + " paper,triples,x2y-bins ";
    Stream.of(1, 2, 3)
        .forEach(
            shard ->
                Cli.run(sweep + "--shard " + shard + "/3 --save", folder.resolve("s" + shard)));
    assertThat(
            Cli.run(
                    "compare --merge",
                    folder.resolve("s3"),
                    folder.resolve("s1"),
                    folder.resolve("s2"))
                .out())
        .contains("16 instances")
        .isEqualTo(Cli.run(sweep).out());
  }

  @Test
  void namesStayTextInEveryTable() throws IOException {
    Path instances = Files.createDirectory(folder.resolve("in"));
    Cli.run("generate --count 2 --inputs 5 --out", instances);
    assertThat(
            Cli.run("compare --algorithms hybrid", instances, "--csv", folder.resolve("r.csv"))
                .out())
        .startsWith("2 instances");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "r.csv");
    Table table = new Table("name");
    table.add("=A1&\\input{x}_<b>\033[2J");
    assertThat(table.csv()).contains("'=A1");
    assertThat(Latex.tabular(table, List.of("all"), warning -> {}))
        .contains("=A1\\&\\textbackslash{}input\\{x\\}\\_\\textless{}b");
    assertThat(table.html()).contains("&lt;b&gt;").doesNotContain("<b>", "\033");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExampleAndJson(String command) {
    assertThat(Cli.run(command + " --help").out())
        .contains("--json", "Example:", "  mapschema " + command + " ");
  }

  @Test
  void anOptimumUnderALimitIsNotCalledTheOptimum() {
    String instance = "--x-sizes 9,8,9 --y-sizes 4,10,4,6 -q 30 ";
    Path result = folder.resolve("r.json");
    Path proof = folder.resolve("c.json");
    Cli solved =
        Cli.run(
            "solve --json --max-reducers 4 " + instance, "--out", result, "--certificate", proof);
    assertThat(solved.out())
        .contains("\"cost\":113", "\"maxReducers\":4", "are for schemas with at most 4 reducers");
    assertThat(Cli.run("solve --json " + instance).out()).contains("\"cost\":112");
    assertThat(
            Cli.run("verify --json " + instance, "--schema", result, "--certificate", proof).json())
        .containsEntry("optimal", false)
        .containsEntry("optimalWithinLimit", true);
    assertThat(Cli.run("compare --max-reducers 4 " + instance).out())
        .startsWith("optimum cost 113 with at most 4 reducers, proved");

    Cli.run(
        "solve --objective reducers --max-reducers 4 " + instance,
        "--out",
        result,
        "--certificate",
        proof);
    assertThat(
            Cli.run("verify --json " + instance, "--schema", result, "--certificate", proof).json())
        .containsEntry("optimal", true);
  }

  @Test
  void aGuaranteeIsShownWithItsLimitAndTheCataloguesFormula() {
    String compared =
        Cli.run(
                "compare ../examples/seven-inputs.json --algorithms bin-pairs,two-step --save",
                folder.resolve("rows"))
            .out();
    assertThat(compared).contains("at most 718: held", "at most 20: broken", "at most 852: held");
    assertThat(Cli.run("compare --merge", folder.resolve("rows")).out())
        .contains(compared.substring(compared.lastIndexOf("\n\n")), "at most 852: held");
    String catalogue = Cli.run("algorithms").out();
    assertThat(compared.lines().filter(line -> line.matches("\\S+, (as printed|corrected): .*")))
        .hasSize(3)
        .allMatch(line -> catalogue.contains(line.replaceFirst("\\S+, ([a-z ]+):", "$1,")));
  }

  static Set<String> commands() {
    return Commands.BY_NAME.keySet();
  }
}
