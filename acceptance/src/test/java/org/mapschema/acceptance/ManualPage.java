package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.mapschema.core.testing.Tools;

/** Runs the shell blocks of a page in a scratch checkout, and follows its links. */
final class ManualPage {
  static final String BENCHMARKS = "docs/benchmarks.md";

  private static final Pattern BLOCK =
      Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?");

  private static final Map<String, String> QUICK =
      Map.of(
          "JAVA_TOOL_OPTIONS",
          "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote",
          "MAVEN_OPTS",
          "-Dmaven.javadoc.skip",
          "SPARK_LOCAL_IP",
          "127.0.0.1",
          "SPARK_LOCAL_HOSTNAME",
          "localhost");

  /** The commands behind measured figures run long, and some need data that is not ours. */
  private static final Map<String, String> SHRUNK =
      ImmutableMap.<String, String>builder()
          .put("--time-limit \\d+s", "--time-limit 0s")
          .put("(--external .*--time-limit) 0s", "$1 1s")
          .put("gpmetis \\d+", "gpmetis 0")
          .put("--trials \\d+", "--trials 5")
          .put("--inputs [\\d,]{7,}", "--inputs 5000")
          .put("-q 4400000", "-q 22000")
          .put("(run (solvers \\S+|differential|designs \\S+)) \\d+", "$1 0")
          .put("run gaps \\d+ \\d+", "run gaps 1 0")
          .put("run ablation .*", "run ablation 10 1 a2a-40")
          .put("run tasks .*", "run tasks 60 0 4")
          .put("run moves .*", "run moves -f0 -wi 0 -i 1 -r 10ms")
          .put("--records \\d+ --rounds \\d+", "--records 30 --rounds 1")
          .put("\\$\\(tail .*coverings.txt\\)", "13:4")
          .put("sequences.tsv|ecoli.sizes", "examples/proteins.tsv")
          .put("ecoli.pairs", "examples/candidates.tsv")
          .buildOrThrow();

  /** The class that a Spark distribution's spark-submit script starts. */
  private static final String SPARK_SUBMIT =
      "spark-submit() { java @spark/jvm.options -Dspark.ui.enabled=false -cp \"$(cat"
          + " spark/target/spark.classpath)\" org.apache.spark.deploy.SparkSubmit \"$@\"; }\n";

  /** Stands in for Slurm: sbatch --wait --array=A,B --wrap COMMAND. */
  private static final String SBATCH =
      "sbatch() { for id in $(tr , ' ' <<< \"${2#--array=}\"); do SLURM_ARRAY_TASK_ID=$id sh -c"
          + " \"$4\"; done; }\n";

  /** This build has just compiled the sources, so a page's own build only has to package them. */
  private static final String COPY_WITH_CLASSES =
      """
      tar -C "$ROOT" --exclude=target --exclude=.git -cf - . | tar -xf -
      (cd "$ROOT" && tar -cf - ./*/target/classes) | tar -xf -
      """;

  private static final String INSTALL_COMPILED =
      "mvn --quiet install -Dmaven.main.skip --projects '!benchmarks,!acceptance'";

  private ManualPage() {}

  static void check(String page, Path folder) throws IOException {
    // The test command is the one that is running now.
    String text = Files.readString(Product.ROOT.resolve(page)).replace("\nmvn verify\n", "\n");
    // An external program starts once for each instance, so a part of the library will do.
    text = text.replaceAll("--library(?=.*--external)", "--library --shard 1/60");
    if (page.equals(BENCHMARKS) || page.equals("docs/claims.md")) {
      for (Map.Entry<String, String> shrunk : SHRUNK.entrySet()) {
        text = text.replaceAll(shrunk.getKey(), shrunk.getValue());
      }
    }
    Tools.require("python3");
    if (text.contains(" mash dist ")) {
      Tools.require("mash");
    }
    if (text.contains(" gpmetis ")) {
      Tools.require("gpmetis");
    }
    if (text.contains("\nmvn ")) {
      Assumptions.assumeTrue(
          Boolean.getBoolean("mapschema.requireTools"),
          "it may download plugins, and installs artifacts");
      Product.shell(folder, COPY_WITH_CLASSES, Map.of());
      runBlocks(
          text.replace("mvn --quiet install", INSTALL_COMPILED),
          script -> Product.shell(folder, script, QUICK).out());
    } else {
      try (ScratchCheckout checkout = new ScratchCheckout()) {
        runBlocks(text, script -> checkout.run(SPARK_SUBMIT + SBATCH + script, QUICK));
      }
    }
    Pattern.compile("\\]\\((?!http)([^)#]+)")
        .matcher(text)
        .results()
        .forEach(
            link -> assertThat(Product.ROOT.resolve(page).resolveSibling(link.group(1))).exists());
  }

  private static void runBlocks(String page, UnaryOperator<String> shell) {
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String printed = withoutTimes(shell.apply(block.group(1)));
      if (block.group(2) != null) {
        assertThat(printed).contains(withoutTimes(block.group(2)).strip());
      }
    }
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\\d+\\.\\d+ s\\b", "").replaceAll(" +", " ");
  }
}
