package org.mapschema.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        "%%MatrixMarket matrix coordinate/5 5 1/1 2|5 vertices, but there are 4 inputs"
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
  void tellsOfAMatrixWhoseLabelsDiffer() throws IOException {
    assertThat(shown(PairFiles.read(file(",ant,bee/ant,0,1/Total,0,1"), told("matrix"))))
        .isEqualTo("Total-bee ant-bee");
    assertThat(notices).anyMatch(notice -> notice.contains("different labels"));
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

  private static String shown(Instance instance) {
    List<String> pairs = new ArrayList<>();
    instance
        .pairs()
        .forEach(
            (a, b) ->
                pairs.add(
                    Stream.of(a, b).map(instance::name).sorted().collect(Collectors.joining("-"))));
    return pairs.stream().sorted().collect(Collectors.joining(" "));
  }

  /** A layout, two columns, or whether there is a header. */
  private ReadOptions told(String answer) {
    if (answer.contains(",")) {
      return options.withPairColumns(
          answer.replaceFirst(",.*", ""), answer.replaceFirst(".*,", ""));
    }
    return answer.matches("yes|no")
        ? options.withPairsHeader(answer.equals("yes"))
        : options.withPairsLayout(ReadOptions.PairsLayout.valueOf(answer.toUpperCase(Locale.ROOT)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1 2 5/1 3 2/2 3 1 => 1-2 1-3 2-3
          0 1 2/1 2 1/2 3 3 => 0-1 1-2 2-3
          1 2 1 1700000000/1 3 2 1700000500 => 1-2 1-3
          ann 17 4.5/bob 17 3 => 17-ann 17-bob
          ABL1 TP53 binding/EGFR TP53 kinase => ABL1-TP53 EGFR-TP53
          from,to,via/ant,bee,cat/cat,ant,bee => ant-bee ant-cat
          ,u,v,w/0,ant,bee,2/1,ant,cat,3 => ant-bee ant-cat
          "from" "to"/"1" "7" "8"/"2" "7" "9" => 7-8 7-9
          Round two,/prey,bait/ant,bee/prey,bait/ant,cat => ant-bee ant-cat
          ant bee {'w': 1, 'k': 'x'}/ant cat {} => ant-bee ant-cat
          % sym unweighted/1 2/2 3 => 1-2 2-3
          `   a  b/0  0  1/1  0  2` => 0-1 0-2
          1,2.0/2,3.0 => 1-2 2-3
          [["ant","bee"],["cat","ant"]] => ant-bee ant-cat
          c a path/p edge 3 2/e 1 2/e 3 2 => 1-2 2-3
          %%MatrixMarket matrix coordinate real general/3 3 3/2 1 .5/3 1 0/3 2 1 => 1-2 2-3
          """)
  void whatFitsOneReadingNeedsNoOption(String text, String pairs) throws IOException {
    assertThat(shown(PairFiles.read(file(text), options))).isEqualTo(pairs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          ant bee cat/bee dog => partners => ant-bee ant-cat bee-dog
          ant bee cat/bee cat dog => partners => ant-bee ant-cat bee-cat bee-dog
          ant: bee, cat/dog: => partners => ant-bee ant-cat
          ant\tbee;cat/dog\tbee => partners => ant-bee ant-cat bee-dog
          ant bee cat/dog eel fox => partners => ant-bee ant-cat dog-eel dog-fox
          ant\tbee cat/bee\tdog => partners => ant-bee ant-cat bee-dog
          0 1 2 3 => partners => 0-1 0-2 0-3
          ,one,two/0,0,3/1,0,2/2,1,3/3,2,3 => one,two => 0-2 0-3 1-3 2-3
          1 pp 2/1 pp 3/2 pp 4 => 1,3 => 1-2 1-3 2-4
          `  4 5 6/4 0 1 1/5 1 0 0/6 1 0 0` => matrix => 4-5 4-6
          ,ant,bee,cat,/ant,0,1,1,/bee,1,0,0,/cat,1,0,0, => matrix => ant-bee ant-cat
          bait,preys/ant,"bee,cat"/bee,dog => partners => ant-bee ant-cat bee-dog
          e 1 2/e 2 3 => 2,3 => 1-2 2-3
          id,a,b/1,7,8/2,7,9 => a,b => 7-8 7-9
          V1,V2/ant,bee/ant,cat => yes => ant-bee ant-cat
          SRC DST/TNF EGF => no => DST-SRC EGF-TNF
          bait,cat,dog/ant,1,0/bee,1,1 => matrix => ant-cat bee-cat bee-dog
          q1 h1 h2/q2 h3 h4 => partners => h1-q1 h2-q1 h3-q2 h4-q2
          0 1 2/1 3 2/2 0 3/3 1 0 => partners => 0-1 0-2 0-3 1-2 1-3 2-3
          1 ant bee/2 cat dog => 2,3 => ant-bee cat-dog
          0 5 6/1 5 7/2 6 7 => 2,3 => 5-6 5-7 6-7
          ant pp bee/bee pp cat => 1,3 => ant-bee bee-cat
          f1 s1 f2 s2/f1 s3 f3 s4 => 2,4 => s1-s2 s3-s4
          #FID1\tIID1\tFID2\tIID2/x\tant\ty\tbee => IID1,IID2 => ant-bee
          0.5,ant,bee/0.25,cat,dog => 2,3 => ant-bee cat-dog
          score,id_a,id_b/90,7,8/85,7,9 => id_a,id_b => 7-8 7-9
          4 3/2 3/1/1 4/3 => metis => 1-2 1-3 3-4
          % weights/4 2 1/3 9//1 9 4 2/3 2 => metis => 1-3 3-4
          4 4/2 4/1 3/2 4/1 3 => metis => 1-2 1-4 2-3 3-4
          4 2/1 2/3 4 => yes => 1-2 3-4
          4 2/1 2/3 4 => no => 1-2 2-4 3-4
          gen,nachbar/ZAP7,MOB3/QOR,MOB3 => yes => MOB3-QOR MOB3-ZAP7
          0 1 0/1 0 1/0 1 0 => matrix => 0-1 1-2
          0 .5 0/.5 0 .25/0 .25 0 => matrix => 0-1 1-2
          ,ant,bee,cat/ant,0,1,0/bee,1,0,1/cat,0,1,0 => matrix => ant-bee bee-cat
          ant bee cat/ant 0 1 0/bee 1 0 1/cat 0 1 0 => matrix => ant-bee bee-cat
          3/ant/bee .1/cat 0 .3 => matrix => ant-bee bee-cat
          """)
  void anyOtherFileIsAskedAbout(String text, String answer, String pairs) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> PairFiles.read(file, options))
        .hasMessageContaining(
            answer.contains(",")
                ? "--pair-columns"
                : answer.matches("yes|no") ? "--pairs-header" : answer);
    assertThat(shown(PairFiles.read(file, told(answer)))).isEqualTo(pairs);
  }

  @Test
  void aLineFarDownMustFitToo() throws IOException {
    for (String rows :
        List.of("P1 P2/".repeat(1500) + "P1 P2 P3", "P1 P2 0.5/".repeat(1500) + "P3 P2 P1")) {
      Path file = file(rows);
      assertThatThrownBy(() -> PairFiles.read(file, NAMED, options))
          .hasMessageContainingAll("line 1501", "partners");
    }
  }

  @Test
  void theListsNamesShowTheColumnsAndTheSummaryShowsTheFirstPair() throws IOException {
    assertThat(
            shown(
                PairFiles.read(
                    file("key,x,y/k1,P2,P1/k2,P3,kb"), NAMED, options.withSummaries(notices::add))))
        .isEqualTo("P1-P2 P3-kb");
    assertThat(notices)
        .anyMatch(
            line -> line.contains("column 2 'x' and column 3 'y'; the first is 'P2' with 'P1'"));
    Path ending = file("P1.fa P2.fa");
    assertThatThrownBy(() -> PairFiles.read(ending, NAMED, options))
        .hasMessageContaining("the list has 'P1'");
  }

  @Test
  void theIndexBaseHoldsForEveryFormOfPairs() throws IOException {
    for (String text : List.of("1 4/2 3", "[[1,4],[2,3]]", "1.0,4.0/2.0,3.0")) {
      assertThat(PairFiles.read(file(text), NAMED, options.withIndexBase(1)))
          .isEqualTo(NAMED.withPairs(0, 3, 1, 2));
    }
    Path fromZero = file("1 2/0 3");
    assertThatThrownBy(() -> PairFiles.read(fromZero, NAMED, options.withIndexBase(1)))
        .hasMessageContaining("no input 0");
    assertThat(PairFiles.read(fromZero, NAMED, options.withSharedIndexBase(1)))
        .isEqualTo(NAMED.withPairs(0, 3, 1, 2));
  }

  @Test
  void aGraphThatIsCutShortIsRefused() throws IOException {
    Path cut = file("p edge 4 3/e 1 2/e 2 3");
    assertThatThrownBy(() -> PairFiles.read(cut, options)).hasMessageContaining("cut short");
  }
}
