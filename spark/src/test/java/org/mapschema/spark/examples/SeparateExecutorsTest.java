package org.mapschema.spark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapschema.core.testing.Tools;

/**
 * Spark's local cluster starts a master, workers and executor JVMs, all on the loopback address.
 */
class SeparateExecutorsTest {
  @TempDir Path folder;

  private List<String> run(String... arguments) throws IOException {
    String classPath = System.getProperty("java.class.path");
    Files.createDirectories(folder.resolve("jars"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of("jvm.options").toAbsolutePath(),
                "-Dspark.executor.extraClassPath=" + classPath,
                "-cp",
                classPath,
                Examples.class.getName()));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--out", "out", "--master", "local-cluster[2,1,1024]"));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                folder.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "JAVA_HOME",
                System.getProperty("java.home")));
    Tools.Run run = Tools.run(builder);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(folder.resolve("work")).as("the executors' folders").isNotEmptyDirectory();
    List<String> rows = new ArrayList<>();
    for (File part :
        folder.resolve("out").toFile().listFiles((parent, name) -> name.startsWith("part-"))) {
      rows.addAll(Files.readAllLines(part.toPath()));
    }
    return rows;
  }

  @Test
  void commonFriendsMatchesANestedLoop() throws IOException {
    Random random = new Random(1);
    int[][] edges =
        Stream.generate(() -> random.ints(2, 0, 25).toArray()).limit(70).toArray(int[][]::new);
    Files.write(
        folder.resolve("edges"), Arrays.stream(edges).map(edge -> Ints.join(" ", edge)).toList());
    BiPredicate<Integer, Integer> friends =
        (a, b) ->
            !a.equals(b)
                && Arrays.stream(edges)
                    .anyMatch(edge -> Ints.contains(edge, a) && Ints.contains(edge, b));
    List<String> expected =
        IntStream.range(0, 25)
            .boxed()
            .flatMap(
                a ->
                    IntStream.range(a + 1, 25)
                        .mapToObj(
                            b ->
                                a
                                    + ","
                                    + b
                                    + ","
                                    + IntStream.range(0, 25)
                                        .filter(c -> friends.test(a, c) && friends.test(b, c))
                                        .count()))
            .filter(row -> !row.endsWith(",0"))
            .toList();
    assertThat(run("common-friends", "--edges", "edges", "--capacity", "45"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
