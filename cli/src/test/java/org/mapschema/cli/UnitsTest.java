package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Instance;
import org.mapschema.instances.Fleet;
import org.mapschema.instances.InstanceFiles;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SizeList;

/** A list's unit, and its rounding, hold in every command. */
class UnitsTest {
  @TempDir Path folder;

  private Path list(String unit, String rows) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "sizes", ".csv"),
        "name,size (" + unit + ")\n" + rows.replace('/', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "800MiB,infeasible,",
    "900MiB,optimal,3",
    "1.2GiB,optimal,1",
    "800,infeasible,",
    "1200,optimal,1"
  })
  void aTradeoffKeepsTheHeadingsUnit(String capacity, String status, BigDecimal reducers)
      throws IOException {
    assertThat(
            Cli.run("tradeoff --json --capacities " + capacity, list("MiB", "a,500/b,400/c,300"))
                .json())
        .containsEntry("status", status)
        .containsEntry("reducerCount", reducers);
  }

  @Test
  void amountsWithAndWithoutAUnitAreNotMixedUp() throws IOException {
    assertThat(Cli.run("tradeoff --capacities 900,1GiB", list("MiB", "a,5/b,4")).err())
        .contains("give each one");
    assertThat(Cli.run("solve --json -q 4000", list("MiB", "a,500/b,2 GiB")).json())
        .containsEntry("cost", BigDecimal.valueOf(2548));
    assertThat(
            Cli.run(
                    "solve --json --algorithm x2y-bins --split 2MiB -q 4 --x",
                    list("MiB", "a,1/b,1"),
                    "--y",
                    list("MiB", "c,1/d,1"))
                .json())
        .containsEntry("reducerCount", BigDecimal.ONE);
  }

  @Test
  void theSidesHaveOneUnit() throws IOException {
    Path x = list("MiB", "a,50/b,40");
    Path y = list("GiB", "c,1");
    assertThat(Cli.run("solve -q 4000 --x", x, "--y", y).err())
        .contains("X is in MiB and Y is in GiB");
    assertThat(Cli.run("solve --json -q 4GiB --x", x, "--y", y).json())
        .containsEntry("cost", BigDecimal.valueOf(1114L << 20));
    assertThat(Cli.run("solve -q 4000 --y-sizes 1GiB --x", x).exit()).isEqualTo(2);
    assertThat(Cli.run("solve -q 4000 --x", list("bp", "a,5"), "--y", list("kbp", "b,1")).err())
        .contains("in one unit");
    assertThat(Cli.run("solve -q 4000 --y-sizes 1 --x", x))
        .matches(run -> run.exit() == 0 && run.err().contains("Y is without a unit"));
  }

  @Test
  void aProgramMayGiveTheCapacityLater() throws IOException {
    SizeList sizes = InstanceFiles.readList(list("KiB", "a,1.5/b,2"), ReadOptions.defaults());
    Instance instance = sizes.toA2a(Quantity.parse("4KiB"));
    assertThat(instance).hasToString("--sizes 1536,2048 --capacity 4096");
    assertThat(Fleet.parse("3KiB").applyTo(sizes.toA2a(Quantity.parse("4"))))
        .hasToString("--sizes 1.5,2 --fleet 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"800MiB", "800"})
  void adviceCanBeTypedAsItStands(String capacity) throws IOException {
    Path list = list("MiB", "a,500/b,400/c,300");
    String advice = Cli.run("solve -q " + capacity, list).out();
    for (String option :
        List.of(
            advice.replaceFirst("(?s).*(--fleet \\S+).*", "$1"),
            advice.replaceFirst("(?s).*workable capacity is (\\w+).*", "-q $1"))) {
      assertThat(Cli.run("solve --json " + option, list).json())
          .as(option)
          .containsEntry("reducerCount", BigDecimal.valueOf(3));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve -q 4",
        "solve -q 3.5",
        "bounds -q 4",
        "bounds -q 3.5",
        "compare -q 4 --algorithms paper",
        "tradeoff --capacities 4",
        "tradeoff --max-reducers 1"
      })
  void aVerdictSaysThatItIsOfRoundedSizes(String command) {
    String rounded = command + " --sizes 1.1,1.1,1.1 --round-up 0";
    assertThat(Cli.run(rounded).out()).contains("for the rounded sizes");
    assertThat(Cli.run(rounded + " --json").json()).containsEntry("roundedUp", true);
    assertThat(Cli.run(command + " --sizes 2,2,2 --round-up 0").out()).doesNotContain("rounded");
  }

  @Test
  void soDoesACertificate() {
    String instance =
        " --sizes 1.1,1.1,1.1 --round-up 0 -q 4 --certificate " + folder.resolve("c.json");
    Cli.run("solve" + instance + " --out", folder.resolve("r.json"));
    assertThat(Cli.run("verify" + instance + " --schema", folder.resolve("r.json")).out())
        .contains("optimal for the rounded sizes");
  }

  @Test
  void theLeastCapacityIsPositive() {
    assertThat(Cli.run("tradeoff --json --sizes 0,0,5 --pair-list 0-1 --max-reducers 1").json())
        .containsEntry("capacity", BigDecimal.ONE)
        .containsEntry("cost", BigDecimal.ZERO);
  }
}
