package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapschema.cli.internal.commands.Commands;

/** Runs the commands of the README, the docs and the help. */
class DocsIT {
  @TempDir Path folder;

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("README.md"),
        Arrays.stream(Product.ROOT.resolve("docs").toFile().list())
            .filter(name -> name.endsWith(".md"))
            .sorted()
            .map(name -> "docs/" + name)
            .filter(page -> !page.equals(ManualPage.BENCHMARKS)));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunAndPrintWhatThePageShows(String page) throws IOException {
    ManualPage.check(page, folder);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExamplesOfTheHelpRun(String command) throws IOException {
    try (ScratchCheckout checkout = new ScratchCheckout()) {
      String examples =
          checkout
              .run("./mapschema " + command + " --help", Map.of())
              .replaceFirst("(?s).*Example:", "");
      assertThat(examples).contains("mapschema " + command);
      checkout.run("mapschema() { ./mapschema \"$@\"; }" + examples, Map.of());
    }
  }

  static Set<String> commands() {
    return Commands.BY_NAME.keySet();
  }
}
