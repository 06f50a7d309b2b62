package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.instances.Baseline;

/**
 * The samples under formats/ are files of a release. They are never regenerated, and must always
 * open.
 */
class FormatsTest {
  private static final String V1 = "src/test/resources/formats/1/";

  private static final String V2 = "src/test/resources/formats/2/";

  private static final String V3 = "src/test/resources/formats/3/";

  private static boolean conforms(String schema, String json) throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(Files.readString(Path.of("../docs/schemas", schema + ".schema.json")))
        .validate(json, InputFormat.JSON)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "result.json,placement-tree.json,true",
    "compact.json,count-tree.json,true",
    "result.csv,counting.json,false",
    "result.txt,infeasible.json,false"
  })
  void versionOneStillVerifies(String schema, String certificate, boolean optimal) {
    assertThat(
            Cli.run(
                    "verify --json " + V1 + "instance.json --schema",
                    V1 + schema,
                    "--certificate",
                    V1 + certificate)
                .json())
        .containsEntry("valid", true)
        .containsEntry("cost", new BigDecimal("9.8"))
        .containsEntry("optimal", optimal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "placement-tree|--sizes 6,6,4,4,3,3,2 -q 13|costs at least 98",
        "count-tree|--x-sizes 44,18,15,29,36,25,15,44,10 --y-sizes 12,30,20,32,33,30,41,39,44,34,45"
            + " -q 100|at least 39 reducers",
        "convexity|--sizes 1x3600 -q 1000|costs at least 16690"
      })
  void versionTwoCertificatesStillVerify(String method, String instance, String claim)
      throws IOException {
    Path file = Path.of(V2, method + ".json");
    assertThat(Files.readString(file)).contains("certificate/2", method);
    assertThat(Cli.run("verify " + instance + " --certificate", file.toString()).out())
        .contains("valid certificate", claim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shapes|--sizes 1x24 -q 10|costs at least 80",
        "parts|" + V3 + "parts-instance.json|costs at least 294",
        "fleet|--sizes 6,6,4,4,3,3,2 --fleet 20x1,13|costs at least 79"
      })
  void versionThreeCertificatesStillVerify(String name, String instance, String claim)
      throws IOException {
    Path file = Path.of(V3, name + ".json");
    assertThat(Files.readString(file)).contains("certificate/3");
    assertThat(Cli.run("verify " + instance + " --certificate", file.toString()).out())
        .contains("valid certificate", claim);
  }

  @ParameterizedTest
  @CsvSource({"sides.json,tasks", "pairs.json,pair-tasks"})
  void foldersOfTasksStillOpen(String instance, String folder) throws IOException {
    Cli balanced = Cli.run("solve --json --workers 2 --time-limit 0s " + V2 + instance);

    assertThat(Cli.run("verify " + V2 + instance + " --schema " + V3 + folder).out())
        .startsWith("valid tasks");
    assertThat(Cli.run("bounds " + V2 + instance + " --done " + V3 + folder).err())
        .contains("leave 0 of");
    assertThat(conforms("result", balanced.out())).isTrue();
  }

  @Test
  void listedPairsFleetsAndStudiesStillOpen() {
    assertThat(
            Cli.run(
                    "verify "
                        + V2
                        + "pairs.json --schema "
                        + V2
                        + "pairs-result.json --certificate "
                        + V2
                        + "pairs-certificate.json")
                .out())
        .contains("cost 41", "so the schema is optimal");
    assertThat(Cli.run("verify " + V2 + "fleet.json --schema " + V2 + "fleet-result.json").out())
        .contains("valid schema: cost 47");
    assertThat(Cli.run("compare --by spread --merge " + V2 + "rows.jsonl").out())
        .containsPattern("2 +bin-pairs.* 1.333");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sides-jobs", "sides-result.csv", "sides-compact.json"})
  void jobFoldersAndTablesOfAFleetStillOpen(String schema) {
    assertThat(Cli.run("verify " + V2 + "sides.json --schema " + V2 + schema).out())
        .contains("valid schema: cost 23, 4 reducers");
    assertThat(Cli.run("solve --json " + V2 + "sides.json --done " + V2 + schema).json())
        .containsEntry("reducerCount", BigDecimal.ZERO);
  }

  @Test
  void linesThatLookNumberedAndTablesOfOwnersOpen() {
    assertThat(
            Cli.run("verify --x-sizes 2,2,2,2 --y-sizes 1,1,1 -q 5 --schema " + V2 + "counted.txt")
                .out())
        .contains("valid schema: cost 20");
    assertThat(
            Cli.run("solve --json " + V2 + "sides.json --done " + V2 + "sides-owners.csv").json())
        .containsEntry("reducerCount", BigDecimal.ZERO);
  }

  @Test
  void baselinesOfListedPairsStillOpen() throws IOException {
    String baseline = Files.readString(Path.of(V2, "baseline.jsonl")).strip();
    assertThat(Baseline.parse(baseline).toJson()).isEqualTo(baseline);
  }

  @Test
  void versionOneRowsAndBaselinesStillOpen() throws IOException {
    assertThat(Cli.run("compare --merge", V1 + "rows.jsonl").out())
        .contains("optimum cost 9.8, proved", "bin-pairs");
    String baseline = Files.readString(Path.of(V1, "baseline.jsonl")).strip();
    assertThat(Baseline.parse(baseline).toJson()).isEqualTo(baseline);
  }

  @Test
  void theJsonSchemasDescribeWhatIsWritten() throws IOException {
    for (String instance :
        List.of(
            Files.readString(Path.of(V1, "instance.json")),
            Cli.run("generate --family x2y").out(),
            Cli.run("generate --family pairs --fleet 150x2,100").out())) {
      assertThat(conforms("instance", instance)).isTrue();
      assertThat(conforms("instance", instance.replace("capacity", "capacty"))).isFalse();
    }
    for (String options :
        List.of(
            "",
            "--compact --cross-check --explain",
            "-q 0.1 --explain",
            "--max-reducers 2",
            "--fleet 2x1,1.3",
            "--max-reducers 8 --algorithm paper")) {
      String result = Cli.run("solve --json " + V1 + "instance.json " + options).out();
      assertThat(conforms("result", result)).as(result).isTrue();
      assertThat(conforms("result", result.replace("\"status\"", "\"state\""))).isFalse();
    }
    assertThat(conforms("result", Files.readString(Path.of(V1, "result.json")))).isTrue();
  }
}
