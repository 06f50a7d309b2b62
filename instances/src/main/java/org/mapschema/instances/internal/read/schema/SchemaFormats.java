package org.mapschema.instances.internal.read.schema;

import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;

/** Decides which format a schema is in, and has it read. */
public final class SchemaFormats {
  private static final int MAX_LINE_LENGTH = 1 << 24;
  private static final long MAX_LINES = 1_000_000_000;

  private SchemaFormats() {}

  public static Schema read(TextSource source, Instance instance, ReadSettings settings) {
    Members known = new Members(source, instance, settings);
    if ("{[".indexOf(source.firstCharacter()) >= 0) {
      return source.readJson(new SchemaJson(known)::read);
    }
    source.requireLimits(MAX_LINES, MAX_LINE_LENGTH);
    return new SchemaTable(known).read().orElseGet(new SchemaLines(known)::read);
  }
}
