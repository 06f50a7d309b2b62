package org.mapschema.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mapschema.core.Instance;
import org.mapschema.instances.InstanceJson;
import org.mapschema.instances.internal.read.JsonReader;

/** The named instances of a JSON Lines file. */
final class Cases {
  private Cases() {}

  static Map<String, Instance> read(String file) throws IOException {
    Map<String, Instance> cases = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Path.of(file))) {
      cases.put(
          String.valueOf(JsonReader.object(line, file).get("name")), InstanceJson.parse(line));
    }
    return cases;
  }
}
