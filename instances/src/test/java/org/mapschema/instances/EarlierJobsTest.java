package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.testing.Samples;

class EarlierJobsTest {
  /** Since the earlier run, MG_9 is gone, and MG_4 has come first. */
  private static final Instance TODAY =
      Instance.a2a(9, 4, 1, 2, 3).withNames(List.of("MG_4", "MG_1", "MG_2", "=3"));

  private static final Instance THEN =
      Instance.a2a(9, 1, 2, 3, 5).withNames(List.of("MG_1", "MG_2", "=3", "MG_9"));
  private static final Schema JOBS = Schema.of(new int[] {0, 1, 3}, new int[] {1, 2});

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Schema read(Path path, Instance instance) {
    return SchemaFiles.readEarlier(
        path, instance, ReadOptions.defaults().withNotices(notices::add));
  }

  private Schema read(String text, Instance instance) throws IOException {
    return read(Files.writeString(folder.resolve("jobs"), text.replace("/", "\n")), instance);
  }

  private void assertFollowsTheNames(Schema schema) {
    assertThat(schema).hasToString("[[1, 2], [2, 3]]");
    assertThat(notices)
        .anyMatch(notice -> notice.contains("1 name is not an input's") && notice.contains("MG_9"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "compact.json", "r.csv", "r.tsv", "r.txt", "folder"})
  void everyOutputFollowsTheNames(String name) {
    assertFollowsTheNames(read(written(name, THEN, JOBS), TODAY));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pool_id\tpool_size/MG_1_MG_2_MG_9\t8/=3_MG_2\t5",
        "pool_id/MG_9_MG_1_MG_2/MG_2_=3",
        "[[\"MG_1\",\"MG_9\",\"MG_2\"],[\"MG_2\",\"=3\"]]",
        "MG_9 MG_1 MG_2/MG_2 =3",
        "job,protein/a,MG_1/a,MG_2/a,MG_9/b,MG_2/b,=3",
        "job,members/a,MG_1;MG_2;MG_9/b,MG_2;=3",
        ",MG_1,MG_2,=3,MG_9/a,1,1,0,1/b,0,1,1,0"
      })
  void otherLayoutsDoToo(String text) throws IOException {
    assertFollowsTheNames(read(text, TODAY));
  }

  @Test
  void aResultWithoutNamesIsRefusedIfItsInputsHaveMoved() {
    Path path = written("r.json", Instance.a2a(9, THEN.sizes()), JOBS);
    assertThat(read(path, Instance.a2a(9, 1, 2, 3, 5, 4))).hasToString(JOBS.toString());
    assertThatThrownBy(() -> read(path, Instance.a2a(9, 4, 1, 2, 3, 5)))
        .hasMessageContaining("keep the old inputs first");
  }

  @Test
  void namesThatAreNumbersStayNames() throws IOException {
    assertThat(read("2 1 7/1 3", Samples.unit(3, 2).withNames(List.of("3", "2", "1"))))
        .hasToString("[[1, 2], [0, 2]]");
  }

  @Test
  void doubtfulJobsAreNotGuessedAt() {
    assertThatThrownBy(() -> read("0 6 5/1 7 8/2 5 9", Samples.unit(12, 3)))
        .hasMessageContaining("--schema-layout");
    Instance confusing = Samples.unit(3, 3).withNames(List.of("a", "b", "a_b"));
    assertThatThrownBy(() -> read("pool_id pool_size/a_b 2", confusing))
        .hasMessageContaining("two ways");
  }

  @Test
  void theVerdictDoesNotChooseTheBase() {
    Instance listed = Samples.unit(6, 2).withPairs(2, 3, 1, 2);
    assertThatThrownBy(() -> SchemaFiles.parse("3 4\n2 3\n", listed))
        .hasMessageContaining("--index-base");
    assertThat(SchemaFiles.parse("3 4\n2 3\n", listed, ReadOptions.defaults().withIndexBase(1)))
        .hasToString("[[2, 3], [1, 2]]");
    assertThat(SchemaFiles.parse("2 3\n1 2\n", listed)).hasToString("[[2, 3], [1, 2]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "compact.json", "r.csv", "owners.csv"})
  void aSchemaFollowsTheNamesToo(String name) {
    Instance reordered =
        Instance.a2a(9, 5, 3, 2, 1).withNames(Lists.reverse(List.of("MG_1", "MG_2", "=3", "MG_9")));
    Path path = written(name, THEN, JOBS);
    assertThat(SchemaFiles.read(path, reordered, ReadOptions.defaults()))
        .hasToString("[[0, 2, 3], [1, 2]]");
    assertThatThrownBy(() -> SchemaFiles.read(path, TODAY, ReadOptions.defaults()))
        .hasMessageContaining("'MG_9' is not the name");
    assertThat(SchemaFiles.read(path, TODAY, ReadOptions.defaults().withIndexBase(0)))
        .hasToString(JOBS.toString());
  }

  private Path written(String name, Instance instance, Schema schema) {
    Path path = folder.resolve(name);
    if (name.endsWith("folder")) {
      JobFiles.writeJobs(path, instance, schema);
    } else if (name.contains("owners")) {
      JobFiles.writeOwners(path, instance, schema);
    } else {
      ResultFiles.write(
          path,
          instance,
          new Result(
              Objective.COST,
              Status.FEASIBLE,
              Optional.of(schema),
              schema.cost(instance),
              1,
              Proof.bound("none"),
              "",
              "",
              List.of(),
              Duration.ZERO),
          name.contains("compact"));
    }
    return path;
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "compact.json", "r.csv"})
  void sizesShowThatUnnamedInputsHaveMoved(String name) {
    Path path = written(name, Instance.a2a(9, 1, 2, 3, 5), JOBS);
    Instance swapped = Instance.a2a(9, 3, 2, 1, 5);
    assertThatThrownBy(() -> read(path, swapped)).hasMessageContaining("had the size 1 and has 3");
    assertThatThrownBy(() -> SchemaFiles.read(path, swapped, ReadOptions.defaults()))
        .hasMessageContaining("--index-base 0");
    assertThat(read(path, Instance.a2a(9, 1024, 2048, 3072, 5120))).hasToString(JOBS.toString());
    assertThat(
            SchemaFiles.read(
                path,
                Instance.a2a(9, 1, 2, 3, 6),
                ReadOptions.defaults().withNotices(notices::add)))
        .hasToString(JOBS.toString());
    assertThat(notices).singleElement().asString().contains("had the size 5 and has 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "compact.json", "folder", "owners.csv"})
  void anUnnamedYIsFoundAfterXHasGrown(String name) {
    Instance then = Instance.x2y(4, new long[] {1, 1}, new long[] {1, 1});
    Instance today = Instance.x2y(4, new long[] {1, 1, 1}, new long[] {1, 1});
    Schema jobs = Schema.of(new int[] {0, 1, 2, 3});
    assertThat(today.withDone(read(written("bare-" + name, then, jobs), today)))
        .isEqualTo(today.withPairs(2, 3, 2, 4));
    Path path = written(name, then.withNames(List.of("a", "b", "2", "3")), jobs);
    assertThat(today.withDone(read(path, today.withNames(List.of("c", "a", "b", "3", "4")))))
        .isEqualTo(today.withPairs(0, 3, 0, 4));
  }

  @Test
  void aFileThatDoesNotShowWhereYBeganIsNotTrusted() throws IOException {
    String result =
        "{\"format\":\"mapschema-result\\u002f1\",\"cost\":%d,\"reducerCount\":1,\"reducers\":[[0,1,2]]}";
    Instance equal = Instance.x2y(9, new long[] {1, 1}, new long[] {1, 1});
    assertThatThrownBy(() -> read(result.formatted(3), equal))
        .hasMessageContaining("position Y began");
    assertThat(read(result.formatted(7), Instance.x2y(9, new long[] {1, 2}, new long[] {4, 8})))
        .hasToString("[[0, 1, 2]]");
    read("0 1 2", equal);
    assertThat(notices).singleElement().asString().contains("if X has grown");
  }

  @Test
  void aGrownXIsNamedAsTheCauseEvenIfNoJobKeepsTwoInputs() {
    Instance grown =
        Instance.x2y(9, new long[] {1, 1, 1, 1}, new long[] {1})
            .withNames(List.of("a", "b", "c", "d", "4"));

    assertThatThrownBy(() -> read("a 3\nb 3\nc 3", grown)).hasMessageContaining("X has grown");
  }

  @Test
  void aNumberThatNamesAnInputOfXIsNoPositionInY() {
    Instance numbered =
        Instance.x2y(9, new long[] {1, 1, 1}, new long[] {1})
            .withNames(List.of("2", "17", "4", "3"));
    Path jobs = written("folder", numbered, Schema.of(new int[] {0, 1, 3}, new int[] {2, 3}));

    assertThat(read(jobs, numbered.withNames(List.of("17", "4", "2", "3"))))
        .hasToString("[[0, 2, 3], [1, 3]]");
    // Input 4 has left, and Y now has that position.
    Instance changed =
        Instance.x2y(9, new long[] {1, 1, 1}, new long[] {1, 1})
            .withNames(List.of("2", "17", "9", "3", "4"));
    assertThat(read(jobs, changed)).hasToString("[[0, 1, 3], [3]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MG_1 =3 MG_9", "m: =3 MG_9"})
  void aSignWithinANameEndsNoLabel(String line) throws IOException {
    Instance odd =
        Instance.a2a(9, 1, 2).withNames(List.of(line.substring(0, line.indexOf(' ')), "=3"));

    assertThat(read(line, odd)).hasToString("[[0, 1]]");
  }

  @Test
  void linesThatKeepOneInputEachNameTheInputThatMayHaveLeft() {
    assertThatThrownBy(() -> read("MG_1 MG_9/MG_2 MG_9/MG_4 MG_9", TODAY))
        .hasMessageContaining("blocks, if 'MG_9' is an input that has left the list");
  }

  @Test
  void namesOutlastTheirSidesPrefixes() throws IOException {
    Instance clashing =
        Instance.x2y(9, new long[] {1, 1}, new long[] {1, 1})
            .withNames(List.of("x:a", "x:c", "y:b", "y:c"));
    assertThat(read("a b", clashing)).hasToString("[[0, 2]]");
    assertThat(read("x:a y:b", clashing.withNames(List.of("a", "c", "d", "b"))))
        .hasToString("[[0, 3]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pool_id,status/MG_1_MG_2,done/MG_4_MG_2,failed",
        "job,protein,State/1,MG_1,COMPLETED/1,MG_2,COMPLETED/2,MG_4,COMPLETED/2,MG_2,OUT_OF_MEMORY",
        "job,members,exit_code/1,MG_1;MG_2,0/2,MG_4;MG_2,137",
        "a,b,finished/MG_1,MG_2,yes/MG_4,MG_2,no",
        "reducer,input,name,size,note/0,1,MG_1,1,/0,2,MG_2,2,/1,0,MG_4,4,timeout/1,2,MG_2,2,",
        "reducer,a,b,name_a,name_b,ok/0,1,2,MG_1,MG_2,1/1,0,2,MG_4,MG_2,0",
        "job,members,error/1,MG_1;MG_2,/2,MG_4;MG_2,segfault",
        "a b exit/MG_1 MG_2 0/MG_4 MG_2 1",
        "MG_1 MG_2/MG_4 MG_2 FAILED",
        "MG_1 MG_2 ok/MG_4 MG_2 kaputt",
        "done: MG_1 MG_2/failed: MG_4 MG_2",
        "1 2/0 2 # failed"
      })
  void aJobThatFailedIsNotDone(String text) throws IOException {
    assertThat(read(text, TODAY)).hasToString("[[1, 2]]");
    assertThat(notices).anyMatch(notice -> notice.contains("failed or not finished"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          pool 1,pool 2/MG_1,MG_4/MG_2,=3 => transposed
          plate1 plate2/MG_1 MG_4/MG_2 =3 => transposed
          query target score/0 1 3/0 2 1 => --schema-columns
          a,b,hits/0,1,3/0,2,1 => --schema-columns
          A,B,C/MG_1,MG_2,MG_1/MG_2,MG_4,MG_4 => transposed
          0,1/MG_1,MG_2/MG_2,MG_4 => transposed
          MG_1,MG_2/MG_2,MG_4/,=3 => transposed
          0,1,2/0,3,/1,3,2.0 => --schema-header
          MG_1 MG_2 gut/MG_1 MG_4 gut/MG_2 MG_4 kaputt => which jobs finished
          MG_1 MG_2 exit=0/MG_2 MG_4 exit=1 => label
          job,bait,prey/1,MG_1,MG_2/2,MG_4,MG_2 => --schema-columns
          0,1,1,170/0,2,2,90 => twice
          job,input/0,0/0,1/1,1/1,2/0,2/0,3 => two runs
          Monday,Tuesday/MG_1,MG_4/MG_2,=3 => transposed
          query,target,best/MG_1,MG_2,MG_4 => --schema-columns
          MG_1: MG_2 MG_4/MG_2: MG_4 => list of partners
          ,MG_1,MG_2,MG_4/MG_1,0,1,1/MG_2,1,0,0/MG_4,1,0,0 => could be pairs
          MG_1 MG_2/# failed/MG_4 MG_2 => only the finished
          done: {MG_1, MG_2}/failed: {MG_4, MG_2} => only the finished
          {"reducers":[[0,1],[1,2]],"status":["done","failed"]} => only the finished
          job,members,status/1,MG_1;MG_2,fertig => means finished
          MG_1+MG_2/MG_4+MG_2 => two inputs
          data.MG_1 data.MG_2 => none of its names
          1 1 0 0/0 0 1 1/0 1 1 0/0 0 0 0 => transposed
          """)
  void linesThatMayNotBeJobsAreAskedAbout(String text, String question) {
    assertThatThrownBy(() -> read(text, TODAY)).hasMessageContaining(question);
  }

  @Test
  void inputsThatLeftTheListAreNoStatus() throws IOException {
    assertThat(read("MG_1 MG_2 MG_8/MG_1 MG_4 MG_8/MG_2 MG_4 MG_9", TODAY))
        .hasToString("[[1, 2], [0, 1], [0, 2]]");
  }

  @Test
  void aQuotedNameThatLeftTheListSplitsNoColumns() throws IOException {
    assertThat(read("\"j;k\" MG_1/MG_1 MG_2/MG_2 MG_4", TODAY).toString())
        .endsWith("[1, 2], [0, 2]]");
  }

  @Test
  void optionsSayWhereTheInputsAre() throws IOException {
    Path columns =
        Files.writeString(folder.resolve("columns"), "pool 1,pool 2\nMG_1,MG_4\nMG_2,=3\n,MG_2\n");
    assertThat(
            SchemaFiles.readEarlier(
                columns,
                TODAY,
                ReadOptions.defaults().withSchemaLayout(ReadOptions.SchemaLayout.TRANSPOSED)))
        .hasToString("[[1, 2], [0, 2, 3]]");
    Path scores = Files.writeString(folder.resolve("scores"), "query target score\n0 1 3\n0 2 1\n");
    assertThat(
            SchemaFiles.readEarlier(
                scores, TODAY, ReadOptions.defaults().withSchemaColumns(List.of("query", "2"))))
        .hasToString("[[0, 1], [0, 2]]");
    assertThat(read("pool,bait,members/1,MG_1,MG_1;MG_2;=3", TODAY)).hasToString("[[1, 2, 3]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reducer,a,b,name_a,name_b/0,0,1,0,1/0,0,2,0,2",
        "0,0,1,0,1/0,0,2,0,2",
        "0\t0\t1\t0\t1/reducer\ta\tb\tname_a\tname_b/0\t0\t2\t0\t2"
      })
  void aTableOfOwnersMeansJustItsPairs(String text) throws IOException {
    assertThat(read(text, Samples.unit(4, 3))).hasToString("[[0, 1], [0, 2]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "job,input/0,0/0,1/job,input/0,2/0,3",
        "round,job,input/1,0,0/1,0,1/2,0,2/2,0,3",
        "job,input1,input2/0,0,1/0,2,3"
      })
  void oneLabelNeedNotBeOneJob(String text) throws IOException {
    assertThat(read(text, Samples.unit(4, 3))).hasToString("[[0, 1], [2, 3]]");
  }
}
