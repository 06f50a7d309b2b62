package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.testing.Tools;

/** Runs in which each job reports only the pairs that it owns. */
class ResumingTest {
  @TempDir Path folder;
  private String instance;

  @BeforeEach
  void fourNames() throws IOException {
    instance = " --format names " + file("names", "a/b/c/d") + " ";
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n");
  }

  /** The pairs that the resumed run plans. */
  private List<String> resumed(String options, String... warnings) throws IOException {
    Path owners = folder.resolve("owners.csv");
    Cli run = Cli.run("solve" + instance + options + " --owners", owners);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err().lines().filter(line -> line.contains("--from")))
        .hasSize(warnings.length)
        .allMatch(line -> line.contains(warnings[0]));
    return Files.readAllLines(owners).stream()
        .skip(1)
        .map(row -> row.replaceAll("[\\d,]", ""))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q 3", "-q 2", "--fleet 3x1,2", "-q 3 --algorithm choco"})
  void aPairThatAFailedJobOwnsIsPlannedAgain(String options) throws IOException {
    assertThat(
            resumed(
                options
                    + " --done "
                    + file("finished", "a d/b c d")
                    + " --from "
                    + file("plan", "a b c/a d/b c d")))
        .containsExactly("ab", "ac", "bc");
  }

  @Test
  void verifyHoldsTheNewJobsToTheSamePairs() throws IOException {
    String verify =
        "verify -q 3"
            + instance
            + "--done "
            + file("finished", "a d/b c d")
            + " --schema "
            + file("new", "a b/a c");
    assertThat(Cli.run(verify)).matches(run -> run.exit() == 0 && run.err().contains("--from"));
    assertThat(Cli.run(verify + " --from", file("plan", "a b c/a d/b c d")).out())
        .contains("b and c never meet");
  }

  @Test
  void withoutThePlanTheOwnersAreNotKnownUnlessTheFirstJobsFinished() throws IOException {
    assertThat(
            resumed("-q 3 --done " + file("later", "job,name/1,a/1,d/2,b/2,c/2,d"), "may be lost"))
        .containsExactly("ab", "ac");
    assertThat(resumed("-q 3 --done " + file("first", "job,name/0,a/0,b/0,c")))
        .containsExactly("ad", "bd", "cd");
  }

  @Test
  void aPlanKeepsItsOrderHoweverItsRowsAreSorted() throws IOException {
    assertThat(
            resumed(
                "-q 3 --done "
                    + file("finished", "b c d")
                    + " --from "
                    + file("plan", "job,name/2,d/1,d/2,c/0,c/2,b/0,b/1,a/0,a")))
        .containsExactly("ab", "ac", "ad", "bc");
  }

  @Test
  void eachRunsJobsAreFoundInItsOwnPlan() throws IOException {
    String first = " --done " + file("done-1", "a d/b c d");
    String second = " --done " + file("done-2", "a b c") + " --from " + file("plan-2", "b c/a b c");
    assertThat(resumed("-q 3" + first + " --from " + file("plan-1", "a b c/a d/b c d") + second))
        .containsExactly("bc");
    assertThat(resumed("-q 3" + first + second, "cannot be found in a plan")).containsExactly("bc");
  }

  @Test
  void ofTwoEqualJobsOnlyTheFirstOwnsAnything() throws IOException {
    String plan = " --from " + file("plan", "a b c/a b c/a b d/c d");
    assertThat(resumed("-q 3 --done " + file("either", "a b c") + plan)).hasSize(6);
    assertThat(resumed("-q 3 --done " + file("first", "job,name/0,a/0,b/0,c") + plan)).hasSize(3);
  }

  @Test
  void aPlanOfWhichNothingFinishedMayLackNewInputs() throws IOException {
    assertThat(resumed("-q 3 --done " + file("finished", "") + " --from " + file("plan", "a b c")))
        .hasSize(6);
  }

  @Test
  void oneIndexBaseServesPairsAndOurOwnOutputs() throws IOException {
    String listed = " --sizes 1x5 -q 2 --index-base 1 --pairs " + file("pairs", "2 3/3 4");
    for (String name : List.of("r.json", "r.csv")) {
      Cli.run("solve" + listed + " --out", folder.resolve(name));
      assertThat(Cli.run("verify" + listed + " --schema", folder.resolve(name)).out())
          .contains("valid schema: cost 4");
    }
    assertThat(Cli.run("verify" + listed + " --schema", file("theirs", "2 3/3 4")).out())
        .startsWith("valid schema");
    assertThat(Cli.run("verify" + listed + " --schema", file("ours", "1 2/2 3")).err())
        .contains("--pairs-base 1");
    assertThat(
            Cli.run(
                    "verify" + listed.replace("index", "pairs") + " --schema",
                    folder.resolve("ours"))
                .out())
        .startsWith("valid schema");
  }

  @Test
  void anExternalCommandsBaseIsNotChosenByTheVerdict() {
    Tools.require("sh");
    String compare = "compare --json --sizes 1,1,1 --pair-list 0-1 -q 2 --algorithms external";
    assertThat(Cli.run(compare + " --external", "echo 1 2").out())
        .contains("\"invalid\"", "--index-base");
    assertThat(Cli.run(compare + " --index-base 1 --external", "echo 1 2").out())
        .contains("\"optimal\"");
  }
}
