package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.mapschema.core.testing.Tools;

/** The checkout, once Maven has packaged it. */
final class Product {
  static final Path ROOT = Path.of(System.getProperty("mapschema.root")).normalize();

  private Product() {}

  /** The packaged command, with no check for a stale build. */
  static ProcessBuilder command(Path folder, String javaOptions, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Lists.asList(ROOT.resolve("cli/src/dist/bin/mapschema").toString(), arguments))
            .directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "MAPSCHEMA_JAR",
                ROOT.resolve("cli/target/mapschema.jar").toString(),
                "JAVA_OPTS",
                javaOptions,
                "JAVA_HOME",
                System.getProperty("java.home")));
    return builder;
  }

  static Tools.Run shell(Path folder, String script, Map<String, String> environment) {
    Tools.require("bash");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-eo", "pipefail", "-c", script).directory(folder.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("ROOT", ROOT.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (rest, jdk) -> jdk + File.pathSeparator + rest);
    Tools.Run run = Tools.run(builder);
    assertThat(run.exit()).as("%s%n%s", script, run).isZero();
    return run;
  }
}
