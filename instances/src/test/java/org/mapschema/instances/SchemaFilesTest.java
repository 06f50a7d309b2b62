package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.testing.Samples;
import org.mapschema.instances.output.AtomicFile;

class SchemaFilesTest {
  private static final Instance THREE = Samples.unit(3, 2).withNames(List.of("a", "b c", "d"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1\n0 2\n1 2\n",
        "# size 3\n1 2\n1 3\n2 3\n",
        "0 1 \r\n0 2 \r\n1 2 \r\n\r\n",
        "0,1\n0,2\n1,2",
        "a \"b c\"\na d\n\"b c\" d\n",
        "a\tb c\na\td\nb c\td\n",
        "[[0,1],[0,2],[1,2]]",
        "[[\"a\",\"b c\"],[\"a\",\"d\"],[\"b c\",\"d\"]]",
        "{\"C(4,2,2)\":[[1,4]],\"C(3,2,2)\":[[1,2],[1,3],[2,3]]}",
        "{\"cost\":6,\"proof\":{\"reducers\":1},\"reducers\":[[0,1],[0,2],[1,2]]}",
        "{\"groups\":[[2],[1],[0]],\"groupedReducers\":[[2,1],[2,0],[1,0]]}",
        "input;reducer\na;x\nb c;x\na;y\nd;y\nb c;z\nd;z\n"
      })
  void readsEveryLayout(String text) {
    assertThat(SchemaFiles.parse(text, THREE)).hasToString("[[0, 1], [0, 2], [1, 2]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a e|'e' is not the name",
        "[[0,1.5]]|index or name",
        "{\"status\":\"unknown\"}|no schema",
        "[[99999999999]]|out of range",
        "{\"format\":\"mapschema-result/9\"}|this release reads",
        "{\"groups\":[[0]],\"groupedReducers\":[[1]]}|names group 1"
      })
  void namesTheCause(String text, String message) {
    assertThatThrownBy(() -> SchemaFiles.parse(text, THREE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "compact.json", "r.csv", "r.tsv", "r.txt"})
  void whatIsWrittenReadsBackWhateverTheNames(String name) throws IOException {
    for (List<String> names :
        List.of(
            List.of("=1+1", "# \"x\"", "a,b\tc"),
            List.of("2", "0", "1"),
            List.of("[", "reducer", "line\nbreak"),
            List.of(",", ";", "|"))) {
      Instance instance = THREE.withNames(names);
      Schema schema = Schema.of(new int[][] {{0, 1}, {0, 2}, {1, 2}});
      Path file = folder.resolve(name);
      ResultFiles.write(
          file,
          instance,
          new Result(
              Objective.COST,
              Status.OPTIMAL,
              Optional.of(schema),
              6,
              6,
              Proof.bound("x"),
              "x",
              "x",
              List.of(),
              Duration.ZERO),
          name.startsWith("compact"));
      assertThat(SchemaFiles.read(file, instance, ReadOptions.defaults()))
          .as("%s", names)
          .hasToString(schema.toString());
      assertThat(Files.readString(file)).doesNotContainPattern("[,\t]\"?=1");
    }
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("new");
                      throw new IOException("disk full");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old.json");
  }
}
