package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

  private static Result result(Instance instance) {
    return new Result(
        Objective.COST,
        Status.FEASIBLE,
        Optional.of(JOBS),
        JOBS.cost(instance),
        1,
        Proof.bound("none"),
        "",
        "",
        List.of(),
        Duration.ZERO);
  }

  private void assertFollowsTheNames(Schema schema) {
    assertThat(schema).hasToString("[[1, 2], [2, 3]]");
    assertThat(notices)
        .anyMatch(notice -> notice.contains("1 name is not an input's") && notice.contains("MG_9"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "compact.json", "r.csv", "r.tsv", "r.txt", "folder"})
  void everyOutputFollowsTheNames(String name) {
    Path path = folder.resolve(name);
    if (name.equals("folder")) {
      JobFiles.writeJobs(path, THEN, JOBS);
    } else {
      ResultFiles.write(path, THEN, result(THEN), name.startsWith("compact"));
    }
    assertFollowsTheNames(read(path, TODAY));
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
    Path path = folder.resolve("r.json");
    Instance unnamed = Instance.a2a(9, THEN.sizes());
    ResultFiles.write(path, unnamed, result(unnamed), false);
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
    assertThatThrownBy(() -> read("0 5 6/1 7 8/2 5 9", Samples.unit(12, 3)))
        .hasMessageContaining("--schema-layout");
    Instance confusing = Samples.unit(3, 3).withNames(List.of("a", "b", "a_b"));
    assertThatThrownBy(() -> read("pool_id pool_size/a_b 2", confusing))
        .hasMessageContaining("two ways");
  }

  @Test
  void aSchemaForListedPairsMayCountFromOneWithoutTheLastInput() {
    assertThat(SchemaFiles.parse("3 4\n2 3\n", Samples.unit(6, 2).withPairs(2, 3, 1, 2)))
        .hasToString("[[2, 3], [1, 2]]");
  }
}
