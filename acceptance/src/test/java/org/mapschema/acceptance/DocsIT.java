package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapschema.core.testing.Tools;

/** Runs every shell block of the README and the docs, a page at a time, in a scratch checkout. */
class DocsIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)```sh\n(.*?)```(?:\n\n```text\n(.*?)```)?");

  /** The benchmarks' commands take their limits and their data from these variables. */
  private static final Map<String, String> QUICK =
      ImmutableMap.<String, String>builder()
          .put("HUNT_TIME", "1s")
          .put("MAVEN_OPTS", "-Dmaven.javadoc.skip -XX:TieredStopAtLevel=1")
          .putAll(
              Map.of(
                  "LIMIT",
                  "0",
                  "PROTEINS",
                  "examples/proteins.tsv",
                  "INPUTS",
                  "5000",
                  "RECORDS",
                  "30",
                  "COVERINGS",
                  "13:4",
                  "MASTER",
                  "local[2]",
                  "HUNTED",
                  "bin-pairs",
                  "JMH",
                  "-f0 -wi 0 -i 1 -r 10ms",
                  "SPARK_LOCAL_IP",
                  "127.0.0.1",
                  "SPARK_LOCAL_HOSTNAME",
                  "localhost"))
          .buildOrThrow();

  /** The class that a Spark distribution's spark-submit script starts. */
  private static final String SPARK_SUBMIT =
      "spark-submit() { java @spark/jvm.options -Dspark.ui.enabled=false -cp \"$(cat"
          + " spark/target/spark.classpath)\" org.apache.spark.deploy.SparkSubmit \"$@\"; }\n";

  @TempDir Path folder;

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("README.md"),
        Arrays.stream(Product.ROOT.resolve("docs").toFile().list())
            .filter(name -> name.endsWith(".md"))
            .sorted()
            .map(name -> "docs/" + name));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunAndPrintWhatThePageShows(String page) throws IOException {
    // The test command is the one that is running now.
    String text = Files.readString(Product.ROOT.resolve(page)).replace("\nmvn verify\n", "\n");
    Tools.require("python3");
    if (text.contains("\nmvn ")) {
      org.junit.jupiter.api.Assumptions.assumeTrue(
          Boolean.getBoolean("mapschema.requireTools"),
          "it may download plugins, and installs artifacts");
      Product.shell(
          folder,
          "tar -C \"$ROOT\" --exclude=target --exclude=.git -cf - . | tar -xf -",
          Map.of("ROOT", Product.ROOT.toString()));
    } else {
      for (String name :
          List.of("mapschema", "scripts", "examples", "benchmarks", "spark", "cli")) {
        Files.createSymbolicLink(folder.resolve(name), Product.ROOT.resolve(name));
      }
    }
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String printed =
          withoutTimes(Product.shell(folder, SPARK_SUBMIT + block.group(1), QUICK).out());
      if (block.group(2) != null) {
        assertThat(printed).contains(withoutTimes(block.group(2)).strip());
      }
    }
    Pattern.compile("\\]\\((?!http)([^)#]+)")
        .matcher(text)
        .results()
        .forEach(
            link -> assertThat(Product.ROOT.resolve(page).resolveSibling(link.group(1))).exists());
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\\d+\\.\\d+ s\\b", "").replaceAll(" +", " ");
  }
}
