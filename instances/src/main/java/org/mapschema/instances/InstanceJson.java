package org.mapschema.instances;

import org.mapschema.core.Instance;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;

/** The instance format, {@code mapschema-instance/1}. */
public final class InstanceJson {

  private InstanceJson() {}

  /** The instance on one line. */
  public static String write(Instance instance) {
    return Json.text(Documents.instance(instance));
  }

  /** Parses an instance. */
  public static Instance parse(String json) {
    return InstanceFiles.readJson(TextSource.of("the instance", json), ReadOptions.defaults());
  }
}
