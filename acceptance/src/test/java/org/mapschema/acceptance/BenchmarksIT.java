package org.mapschema.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The longest page has a class of its own, so that it runs beside the others. */
class BenchmarksIT {
  @Test
  void commandsRunOnSmallData(@TempDir Path folder) throws IOException {
    ManualPage.check(ManualPage.BENCHMARKS, folder);
  }
}
