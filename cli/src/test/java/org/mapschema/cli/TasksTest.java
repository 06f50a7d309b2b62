package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tasks, balance and results, with the features that they meet. */
class TasksTest {
  private static final String QUICK = " --algorithm heuristic --iterations 0 --threads 1";

  @TempDir Path folder;
  private Path tasks;
  private String names;

  @BeforeEach
  void nineNames() throws IOException {
    tasks = folder.resolve("tasks");
    names = " --format names " + file("names", "a/b/c/d/e/f/g/h/i") + " ";
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n");
  }

  private Map<String, Object> plan(String options) {
    Cli run = Cli.run("solve --json" + QUICK + " " + options + " --tasks", tasks);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.json();
  }

  private static List<List<String>> rows(Path tasks) throws IOException {
    return Files.readAllLines(tasks.resolve("tasks.tsv")).stream()
        .skip(1)
        .map(Splitter.on('\t')::splitToList)
        .toList();
  }

  /** The lines that a program would print for the tasks of the other jobs. */
  private Path results(Path plan, int... failed) throws IOException {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows(plan)) {
      List<String> left = Files.readAllLines(plan.resolve(row.get(1)));
      List<String> right = Files.readAllLines(plan.resolve(row.get(2)));
      for (int i = 0;
          i < left.size() && !Ints.contains(failed, Integer.parseInt(row.get(0)));
          i++) {
        for (int j = row.get(1).equals(row.get(2)) ? i + 1 : 0; j < right.size(); j++) {
          lines.add(left.get(i) + "\t" + right.get(j) + "\t0.5");
        }
      }
    }
    return Files.write(folder.resolve("results.tsv"), lines);
  }

  private static int number(Map<String, Object> fields, String key) {
    return ((BigDecimal) fields.get(key)).intValueExact();
  }

  @Test
  void resultsNameTheJobsToRunAgain() throws IOException {
    plan(names + "-q 3");
    Cli whole = Cli.run("verify" + names + "--results", results(tasks));
    Cli lacking =
        Cli.run("verify" + names + "--tasks " + tasks + " --results", results(tasks, 2, 11));

    assertThat(whole.exit()).isZero();
    assertThat(whole.out()).contains("complete results: 0 missing and 0 repeated of 36");
    assertThat(lacking.exit()).isOne();
    assertThat(lacking.out())
        .contains("6 missing", "jobs to run again: 2,11", "distant pairs by design");
  }

  @Test
  void resultsCountRepeatsInEitherOrderAndPassOverOtherPairs() throws IOException {
    Path results =
        file(
            "out.csv", "score,query,target/1,a,b/1,b,a/1,a,b/0,c,c/2,a,c/score,query,target/3,d,c");
    String verify =
        "verify --json"
            + names
            + "--results "
            + results
            + " --pairs "
            + file("pairs", "a b/c d/e f");

    assertThat(
            Cli.run(
                    verify + " --results-columns query,target --schema",
                    file("plan", "a b/c d e/e f/e f"))
                .json())
        .containsAllEntriesOf(
            Map.of(
                "valid", false,
                "missingPairs", BigDecimal.ONE,
                "repeatedPairs", BigDecimal.ONE,
                "selfPairLines", BigDecimal.ONE,
                "otherPairLines", BigDecimal.ONE,
                "firstMissing", List.of(List.of("e", "f")),
                "jobsToRunAgain", List.of(BigDecimal.valueOf(2))));
  }

  @Test
  void resultsOfNumberedInputsKeepToTheirBase() throws IOException {
    String verify = "verify --sizes 1x3 --results " + file("out", "1 2/3 1/2 3");

    assertThat(Cli.run(verify + " --index-base 1").exit()).isZero();
    assertThat(Cli.run(verify)).matches(run -> run.exit() == 2 && run.err().contains("no input 3"));
    assertThat(Cli.run("verify --sizes 1x3 --json --results", file("none", "")).json())
        .containsEntry("missingPairs", BigDecimal.valueOf(3));
  }

  @Test
  void sidesThatShareNamesKeepTheirPairsApart() throws IOException {
    String sides = " --format names --x " + file("x", "a/b/c") + " --y " + file("y", "b/c/d") + " ";
    plan(sides + "-q 3");

    assertThat(Cli.run("verify -q 3" + sides + "--schema", tasks).out()).startsWith("valid tasks");
    assertThat(Cli.run("verify" + sides + "--results", results(tasks)).out())
        .contains("0 missing and 0 repeated of 9");
    assertThat(
            Cli.run("verify" + sides + "--schema " + tasks + " --results", results(tasks, 1)).out())
        .contains("again: 1\n");
    assertThat(Cli.run("bounds -q 3" + sides + "--done", tasks).err()).contains("leave 0 of the 9");
  }

  @Test
  void newInputsGetOnlyTheirPairsUnderNewNumbers() throws IOException {
    int old = number(plan(names + "-q 4"), "reducerCount");
    Path more = folder.resolve("more");
    Path lists = folder.resolve("lists");
    String grown =
        " --format names " + file("grown", "z/i/h/g/f/e/d/c/b/a") + " -q 4 --done " + tasks;

    Cli run =
        Cli.run(
            "solve"
                + QUICK
                + grown
                + " --jobs "
                + lists
                + " --out "
                + more.resolve("plan.json")
                + " --tasks",
            more);

    assertThat(Files.readAllLines(results(more))).hasSize(9).allMatch(line -> line.contains("z"));
    assertThat(rows(more).get(0).get(0)).isEqualTo("" + old);
    assertThat(lists.resolve("job-" + old + ".txt")).exists();
    assertThat(run.out())
        .contains(
            "is job " + old,
            "the tasks to " + more,
            "the member lists to " + lists,
            "owned pairs 3 to 3");
    assertThat(Cli.run("verify" + grown + " --schema", more).exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows", "bare rows", "status", "failed", "done"})
  void theLastJobFailsInEveryWayOfSayingSo(String way) throws IOException {
    plan(names + "-q 3");
    List<String> lines = Files.readAllLines(tasks.resolve("tasks.tsv"));
    Path done = way.equals("bare rows") ? tasks.resolve("finished") : tasks;
    switch (way) {
      case "rows" ->
          Files.write(
              tasks.resolve("tasks.tsv"),
              lines.stream().filter(line -> !line.startsWith("11\t")).toList());
      case "bare rows" ->
          Files.write(
              done, lines.stream().skip(1).filter(line -> !line.startsWith("11\t")).toList());
      case "status" ->
          Files.write(
              tasks.resolve("tasks.tsv"),
              lines.stream()
                  .map(
                      line ->
                          line
                              + (line.startsWith("job")
                                  ? "\tstatus"
                                  : line.startsWith("11\t") ? "\tTIMEOUT" : "\tCOMPLETED"))
                  .toList());
      case "failed" -> Files.createFile(tasks.resolve("job-11.failed"));
      default -> {
        for (int job = 0; job < 11; job++) {
          Files.createFile(tasks.resolve("job-" + job + ".done"));
        }
      }
    }
    Path rest = folder.resolve("rest");

    Cli run = Cli.run("solve -q 3" + QUICK + names + "--done " + done + " --tasks", rest);

    assertThat(run.err()).contains("11 finished jobs leave 3 of the 36 pairs");
    assertThat(rows(rest)).isNotEmpty().allMatch(row -> row.get(0).equals("12"));
  }

  @Test
  void verifyFindsWhatWasDoneToAFolder() throws IOException {
    plan(names + "-q 3");
    List<String> lines = new ArrayList<>(Files.readAllLines(tasks.resolve("tasks.tsv")));
    lines.set(1, lines.get(lines.size() - 1));
    Files.write(tasks.resolve("tasks.tsv"), lines);
    Cli edited = Cli.run("verify -q 3" + names + "--schema", tasks);
    Files.delete(tasks.resolve(rows(tasks).get(0).get(1)));

    assertThat(edited.exit()).isOne();
    assertThat(edited.out()).contains("in no task", "in 2 tasks");
    assertThat(Cli.run("verify -q 3" + names + "--schema", tasks).err())
        .contains("line 2: there is no list");
  }

  @Test
  void listedPairsGetAListForEachJob() throws IOException {
    String listed = names + "-q 3 --pairs " + file("pairs", "a b/b c/a c/d e/e f/a i");
    plan(listed);
    List<String> pairs = new ArrayList<>();
    for (List<String> row : rows(tasks)) {
      pairs.addAll(Files.readAllLines(tasks.resolve(row.get(1))));
    }

    assertThat(pairs)
        .map(line -> Set.copyOf(Splitter.on('\t').splitToList(line)))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .contains(Set.of("a", "i"));
    assertThat(Cli.run("verify" + listed + " --schema", tasks).exit()).isZero();
    assertThat(Cli.run("bounds -q 3" + names + "--done", tasks).err())
        .contains("leave 30 of the 36");
  }

  @Test
  void aTableOfNamesUnderTheSameHeadingsIsStillASchema() throws IOException {
    Path table = file("finished.csv", "job,left,right/0,a,b/1,c,d");

    assertThat(Cli.run("bounds -q 3 --schema-columns left,right" + names + "--done", table).err())
        .contains("leave 34 of the 36");
  }

  @Test
  void positionsMustKeepTheirSizes() {
    plan("--x-sizes 1,2 --y-sizes 3,4 -q 7");

    assertThat(Cli.run("bounds --x-sizes 1,2,2 --y-sizes 3,4 -q 7 --done", tasks).err())
        .contains("leave 2 of the 6");
    assertThat(Cli.run("bounds --x-sizes 2,1 --y-sizes 3,4 -q 7 --done", tasks).exit())
        .isEqualTo(2);
  }

  @Test
  void theMembersOfABalancedPlanAreNotTakenForItsOwners() throws IOException {
    Path owners = folder.resolve("owners.csv");
    Path result = folder.resolve("plan.json");
    Path lists = folder.resolve("lists");
    plan(names + "-q 5 --owners " + owners + " --out " + result + " --jobs " + lists);

    assertThat(Files.readAllLines(owners)).hasSize(37);
    assertThat(Cli.run("bounds -q 5" + names + "--done", owners).err()).contains("leave 0 of");
    for (Path plan : List.of(result, lists, tasks)) {
      assertThat(Cli.run("bounds -q 5" + names + "--done " + lists + " --from", plan))
          .matches(run -> run.exit() == 2 && run.err().contains("balanced plan"));
    }
  }

  @Test
  void workersStandInPlaceOfTheCapacity() {
    Map<String, Object> result = plan(names + "--workers 12");

    assertThat(result.get("balance"))
        .asInstanceOf(InstanceOfAssertFactories.MAP)
        .containsEntry("capacity", BigDecimal.valueOf(3));
    assertThat(Cli.run("verify --workers 12" + names + "--tasks", tasks).exit()).isZero();
    assertThat(Cli.run("verify --workers 11" + names + "--tasks", tasks).exit()).isOne();
  }

  @Test
  void aCertifiedOptimumStaysOneWhenItIsBalanced() {
    Path certificate = folder.resolve("proof.json");
    String instance = " --sizes 6,6,4,4,3,3,2 -q 13 --certificate " + certificate;
    Cli.run("solve" + instance + " --tasks", tasks);

    assertThat(Cli.run("verify" + instance + " --schema", tasks).out())
        .contains("cost 98", "so the schema is optimal");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--workers 3 -q 4|in place of --capacity",
        "--workers 0|at least 1",
        "--workers 3 --max-reducers 2|not both",
        "--workers 3 --cross-check|about one capacity",
        "-q 4 --tasks F/t --jobs F/t/j|two folders",
        "-q 4 --tasks F/t --owners F/t/tasks.tsv|needs that name",
        "-q 4 --tasks F|not an empty folder"
      })
  void whatCannotGoTogetherIsRefusedAtOnce(String options, String reason) {
    Cli run = Cli.run("solve" + names + options.replace("F", folder.toString()));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }
}
