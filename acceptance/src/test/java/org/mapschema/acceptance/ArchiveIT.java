package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
  @Test
  void theArchiveNamesEveryLibraryAndCarriesItsLicence(@TempDir Path folder) throws IOException {
    Assumptions.assumeFalse(Boolean.getBoolean("quick"), "a quick build makes no archive");
    List<String> entries =
        Product.shell(
                folder,
                "tar -xvzf \"$ROOT\"/cli/target/mapschema-*.tar.gz --strip-components=1",
                Map.of())
            .out()
            .lines()
            .toList();
    String notices = Files.readString(folder.resolve("NOTICES.md"));
    assertThat(folder.resolve("lib").toFile().list())
        .isNotEmpty()
        .filteredOn(jar -> !jar.startsWith("mapschema-"))
        .allSatisfy(
            jar -> assertThat(notices).contains("`" + jar.replaceFirst("-\\d+\\..*", "") + "`"));
    for (String licence :
        List.of("Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "EPL-2.0", "LGPL-2.1", "MIT")) {
      assertThat(folder.resolve("licenses/" + licence + ".txt"))
          .content()
          .hasSizeGreaterThan(1000)
          .doesNotContain("${", "<#");
    }
    assertThat(entries)
        .anyMatch(entry -> entry.matches(".*licenses/bundled/commons-csv.*/NOTICE.txt"));
  }
}
