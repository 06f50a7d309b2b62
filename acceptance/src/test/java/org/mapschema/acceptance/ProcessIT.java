package org.mapschema.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.testing.Tools;
import org.mapschema.instances.internal.read.JsonReader;

/** What only a whole process shows: the archive, signals, memory, and native libraries. */
class ProcessIT {
  private static final String HARD = "16,28,32,16,20,20,17,25,35,25,26,27,21,24,22,22,24,27,23,26";

  /** By then a solver has begun, however late the first schema came. */
  private static final Pattern SEARCHING =
      Pattern.compile("([3-9]|\\d\\d) s  best \\d+  bound \\d+  gap [\\d.]+%");

  @TempDir Path folder;

  @Test
  void theArchiveRunsThroughALinkFromAPathWithSpaces() {
    Tools.Run run =
        Product.shell(
            folder,
            """
            mkdir "my tools" elsewhere
            tar -xzf "$ROOT"/cli/target/mapschema-*.tar.gz -C "my tools" --strip-components=1
            test -f "my tools/bin/mapschema.cmd"
            source "my tools/completion/mapschema.bash"
            complete -p mapschema
            cd elsewhere
            ln -s "../my tools/bin/mapschema" link
            ./link compare "../my tools/examples/seven-inputs.json" --algorithms cp-sat
            """,
            Map.of());
    assertThat(run.out()).contains("optimum cost 268, proved");
    assertThat(folder.resolve("my tools/lib").toFile().list())
        .noneMatch(name -> name.contains("spark"));
  }

  @ParameterizedTest
  @Execution(ExecutionMode.CONCURRENT)
  @ValueSource(strings = {"auto", "heuristic", "cp-sat", "ilp", "choco"})
  void aSignalStillGivesTheBestSchemaAndLeavesNothingBehind(String algorithm) throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Process process =
        Product.command(
                folder,
                "-Dmapschema.terminal=true -Djava.io.tmpdir=" + temporary,
                "solve",
                "--sizes",
                HARD + (algorithm.equals("heuristic") ? "," + HARD : ""),
                "-q",
                "100",
                "--algorithm",
                algorithm,
                "--time-limit",
                "1h",
                "--out",
                "r.json")
            .redirectOutput(folder.resolve("out").toFile())
            .start();
    try {
      StringBuilder status = new StringBuilder();
      for (int c = 0; c >= 0 && !SEARCHING.matcher(status).find(); ) {
        c = process.getErrorStream().read();
        status.append((char) c);
      }
      assertThat(status).containsPattern(SEARCHING);
      process.toHandle().destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(folder.resolve("r.json")))
        .contains("\"status\":\"feasible\"", "\"lowerBound\"", "\"reducers\"");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("tmp", "out", "r.json");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void withoutNativeLibrariesChocoTakesOver() {
    Tools.Run run =
        Tools.run(
            Product.command(
                folder,
                "-Djava.io.tmpdir=" + folder.resolve("absent"),
                "solve",
                "--sizes",
                "6,6,4,4,3,3,2",
                "-q",
                "13",
                "--algorithm",
                "cp-sat",
                "--json"));
    assertThat(run.out()).contains("\"status\":\"optimal\"", "\"by\":\"choco\"");
    assertThat(run.err()).contains("did not load", "went on with Choco");
  }

  @Test
  void aSmallHeapGetsARefusalOrAdviceButNoStackTrace() throws IOException {
    try (Writer out =
        new OutputStreamWriter(
            new GZIPOutputStream(Files.newOutputStream(folder.resolve("many.gz"))), UTF_8)) {
      out.write("1\n".repeat(10_000_100));
    }
    assertThat(Tools.run(Product.command(folder, "-Xmx256m", "solve", "many.gz", "-q", "9")))
        .matches(run -> run.exit() == 2 && run.err().contains("limit of 10000000 lines"));
    Files.writeString(folder.resolve("pairs"), "1 2\n".repeat(1_100_000));
    assertThat(
            Tools.run(Product.command(folder, "-Xmx64m", "solve", "--pairs", "pairs", "-q", "9")))
        .matches(run -> run.exit() == 2 && run.err().contains("more pairs than the limit"));
    assertThat(
            Tools.run(
                Product.command(folder, "-Xmx256m", "solve", "--sizes", "1x50000", "-q", "3")))
        .matches(run -> run.exit() == 2 && run.err().contains("would work"));
    Tools.Run run =
        Tools.run(
            Product.command(folder, "-Xmx32m", "solve", "--sizes", "1x9000000", "-q", "1000000"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).contains("-Xmx");
  }

  @Test
  void aPluginThatHangsOrExitsDoesNotStopTheSweep() throws IOException {
    Files.writeString(
        folder.resolve("Bad.java"),
        """
        import org.mapschema.core.*;
        public class Bad extends Construction {
          public String name() { return "bad"; }
          public Schema build(Instance instance, Options options) {
            System.out.println("noise");
            while (instance.inputCount() == 8) { java.util.concurrent.locks.LockSupport.park(); }
            if (instance.inputCount() == 4) { System.exit(5); }
            if (instance.inputCount() == 5) { throw new IllegalStateException("five"); }
            return instance.inputCount() == 6 ? Schema.of(new int[] {0, 99}) : Algorithm.named("paper").solve(instance).schema().get();
          }
        }
        """);
    Tools.Run run =
        Product.shell(
            folder,
            """
            javac -cp "$ROOT/core/target/classes" Bad.java 2> /dev/null && jar cf bad.jar Bad.class
            "$ROOT/mapschema" compare --plugin bad.jar --algorithms bad --inputs 7,8,4,5,6,9 --count 1 -q 4 --time-limit 2s --json
            """,
            Map.of());
    assertThat(
            run.out()
                .lines()
                .map(
                    line ->
                        JsonReader.object(line, "row")
                            .get("status")
                            .toString()
                            .replace("optimal", "feasible")))
        .containsExactly("feasible", "timeout", "crashed", "crashed", "invalid", "feasible");
  }

  @Test
  void theUserMayChooseTheCollectorInAnyWay() {
    Tools.Run run =
        Product.shell(
            folder,
"""
echo -XX:+UseSerialGC > options
for setting in _JAVA_OPTIONS=-XX:+UseG1GC JDK_JAVA_OPTIONS=@options JAVA_OPTS=-XX:VMOptionsFile=options; do
  env "$setting" "$ROOT/mapschema" --version
done
""",
            Map.of());
    assertThat(run.out().lines()).hasSize(3).allMatch(line -> line.startsWith("mapschema "));
  }

  @Test
  void aRedirectedStreamKeepsWhatItHeld() {
    Tools.Run run =
        Product.shell(
            folder,
            """
            solve() { "$ROOT/mapschema" solve --sizes 1,1 -q 2 --algorithm paper "$@"; }
            echo before > log
            { echo first; solve --out /dev/stdout --owners /dev/fd/3; echo last; } > all 3>> log
            cat all log
            mkdir here && cd here && solve --jobs . > log && ls -A
            """,
            Map.of());
    assertThat(run.out())
        .containsSubsequence(
            "first\n{\"format\"", "}\ninstance ", "last\nbefore\nreducer,a,b", "job-0.txt\nlog\n");
  }

  @Test
  void aClosedPipeEndsTheRun() {
    Tools.Run run =
        Product.shell(
            folder,
            """
            ("$ROOT/mapschema" compare --inputs 5 --count 5000 --algorithms bin-pairs --json --save rows || echo "exit $?" > status) | head -n 1
            cat status
            test "$(wc -l < rows)" -lt 5000
            """,
            Map.of());
    assertThat(run.out()).contains("exit 2");
  }

  @Test
  void aSignalLeavesNoHalfWrittenFolder() throws Exception {
    Path jobs = Files.createDirectory(folder.resolve("jobs"));
    Process process =
        Product.command(
                folder,
                "",
                "solve",
                "--sizes",
                "1x1500",
                "-q",
                "2",
                "--algorithm",
                "bin-pairs",
                "--jobs",
                "jobs")
            .start();
    try {
      while (process.isAlive()
          && Arrays.stream(jobs.toFile().listFiles())
              .noneMatch(inside -> new File(inside, "job-100.txt").exists())) {
        Thread.sleep(20);
      }
      process.destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(jobs.toFile().list())
        .noneMatch(name -> name.startsWith("."))
        .matches(names -> names.length == 0 || names.length == 1500 * 1499 / 2);
  }
}
