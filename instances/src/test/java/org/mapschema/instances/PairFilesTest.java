package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.testing.Samples;

class PairFilesTest {
  private static final Instance NAMED =
      Instance.a2a(9, 1, 2, 3, 4).withNames(List.of("P1", "P2", "P3", "kb"));

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();
  private final ReadOptions options =
      ReadOptions.defaults().withCapacity(Quantity.parse("9")).withNotices(notices::add);

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("pairs"), text.replace("/", "\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1 P2/P2 P3/",
        "P2\tP1\t0.9/P3\tP2\t0.1/P1\tP2\t1/P3\tP3\t1",
        "protein1,protein2,score\r/\"P1\",\"P2\",1\r/P2,P3,2\r/",
        "# a comment/source;target/P1;P2//P2;P3",
        "bait prey/P1   P2 yes/P3 P2 no",
        "| id_a | id_b |/|---|---|/| P1 | P2 |/| P2 | P3 |",
        "gene partner/P1 P2/P2 P3"
      })
  void readsATableWithOrWithoutSizes(String text) throws IOException {
    assertThat(PairFiles.read(file(text), NAMED, options)).isEqualTo(NAMED.withPairs(0, 1, 1, 2));
    Instance unsized = PairFiles.read(file(text), options);
    assertThat(unsized.sizes()).containsExactly(1, 1, 1);
    assertThat(unsized.pairCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P1 P2/P2 P9|line 2: 'P9' is not the name",
        "P1 P9/P2 P3|line 1: 'P9' is not the name",
        "P8 P9/P2 P3|line 1: 'P8' is not the name",
        "P1 P2/P3|two names",
        "P1,P2/P3,|two names",
        "0 1/1 2|not the name",
        "%%MatrixMarket matrix/4 4 1/1 2|Matrix Market"
      })
  void refusesWhatItCannotPlace(String text, String cause) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> PairFiles.read(file, NAMED, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void tellsOfHeadersAndSelfPairs() throws IOException {
    PairFiles.read(file("from to/P1 P1/P2 P2/P1 P2"), NAMED, options);
    assertThat(notices)
        .anyMatch(notice -> notice.contains("header"))
        .anyMatch(notice -> notice.contains("2 self-pairs"));
  }

  @Test
  void aFirstPairIsNotTakenForAHeader() throws IOException {
    for (String text :
        List.of(
            "a b/c d",
            "cat dog/cow hen/hen fox",
            "node1 node2/node3 node4",
            "7 8/1 2",
            "1 kb/2 kb")) {
      assertThat(PairFiles.read(file(text), options).pairCount())
          .as(text)
          .isEqualTo(1 + CharMatcher.is('/').countIn(text));
    }
    Path doubtful = file("image_a image_b/red_hen old_fox");
    assertThatThrownBy(() -> PairFiles.read(doubtful, options))
        .hasMessageContaining("--pairs-header");
    assertThat(PairFiles.read(doubtful, options.withPairsHeader(false)).pairCount()).isEqualTo(2);
  }

  @Test
  void unnamedInputsGoByTheirIndices() throws IOException {
    assertThat(PairFiles.read(file("u v/0 1/3 1"), Samples.unit(4, 2), options))
        .isEqualTo(PairFiles.parse("1-0, 1-3", Samples.unit(4, 2), options));
    Path beyond = file("1 4");
    assertThatThrownBy(() -> PairFiles.read(beyond, Samples.unit(4, 2), options))
        .hasMessageContaining("from 0 to 3");
  }

  @Test
  void pairsAndFleetsSurviveJson() {
    for (Instance instance : Samples.onFleets(1, 100, 2, 9)) {
      assertThat(InstanceJson.parse(InstanceJson.write(instance))).isEqualTo(instance);
    }
    assertThat(
            InstanceJson.parse(
                "{'pairs':[['b',0]],'fleet':[{'capacity':2},{'count':3,'capacity':2.5}],'inputs':[1,{'name':'b','size':1}]}"
                    .replace('\'', '"')))
        .hasToString("--sizes 1,1 --pair-list 0-1 --fleet 2.5x3,2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'capacity':5,'pairs':[[0,2]]|input 2",
        "'capacity':5,'pairs':[[0,-1]]|negative",
        "'capacity':5,'pairs':[[0,1,1]]|two inputs",
        "'capacity':5,'pairs':[[0]]|two indices",
        "'capacity':5,'pairs':[['z',0]]|not the name",
        "'capacity':5,'problem':'a2a','pairs':[]|and no other",
        "'capacity':5,'problem':'pairs'|needs the lists",
        "'capacity':5,'fleet':[{'capacity':5}]|keep one",
        "'fleet':[]|no reducer",
        "'fleet':[{'count':5}]|no capacity",
        "'fleet':[{'capacity':5,'count':1.5}]|whole number",
        "'fleet':[{'capacity':5,'count':-1}]|negative"
      })
  void refusesBadJson(String fields, String cause) {
    assertThatThrownBy(
            () -> InstanceJson.parse(("{'inputs':[1,1]," + fields + "}").replace('\'', '"')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "8x", "x3", "8,000x3,5,000", "8x3;5", "8GiBx3,5", "8x99999999999", "8x-1"})
  void refusesBadFleets(String text) {
    assertThatThrownBy(() -> Fleet.parse(text)).isInstanceOf(InputException.class);
  }
}
