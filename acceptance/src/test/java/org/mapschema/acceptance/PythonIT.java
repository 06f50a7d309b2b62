package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapschema.core.testing.Tools;

class PythonIT {
  @Test
  void theManualsPythonRuns(@TempDir Path folder) throws IOException {
    Optional<String> python =
        Stream.of("python3", "/usr/bin/python3")
            .filter(
                program ->
                    Tools.run(folder, "sh", "-c", program + " -c 'import pandas'").exit() == 0)
            .findFirst();
    Assumptions.assumeTrue(
        python.isPresent() || Boolean.getBoolean("mapschema.requireTools"),
        "pandas is not installed");
    Matcher block =
        Pattern.compile("(?s)```python\n(.*?)```\n\n```text\n(.*?)```")
            .matcher(Files.readString(Product.ROOT.resolve("docs/install.md")));
    assertThat(block.find()).isTrue();
    Files.writeString(folder.resolve("example.py"), block.group(1));
    Tools.Run run =
        Product.shell(
            folder,
            "PATH=\"$ROOT/cli/src/dist/bin:$PATH\" " + python.orElseThrow() + " example.py",
            Map.of("MAPSCHEMA_JAR", Product.ROOT.resolve("cli/target/mapschema.jar").toString()));
    assertThat(run.out()).isEqualToIgnoringWhitespace(block.group(2));
  }
}
