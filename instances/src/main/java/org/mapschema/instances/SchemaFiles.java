package org.mapschema.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.schema.SchemaFolder;
import org.mapschema.instances.internal.read.schema.SchemaFormats;

/**
 * Reads anyone's schema: a result, a JSON list of lists, a file of the La Jolla Covering
 * Repository, a table of reducer and input, an incidence matrix, blocks in brackets or one to a
 * line, or a folder of jobs. The schema is not verified here.
 */
public final class SchemaFiles {
  private SchemaFiles() {}

  /** Reads a schema of this instance from a file; {@code -} is standard input. */
  public static Schema read(Path path, Instance instance, ReadOptions options) {
    return read(path, instance, options, false);
  }

  /**
   * Reads jobs of an earlier run, for {@link Instance#withDone}. They need not be a whole schema,
   * and names that the instance lacks are passed over and counted.
   */
  public static Schema readEarlier(Path path, Instance instance, ReadOptions options) {
    return read(path, instance, options, true);
  }

  private static Schema read(Path path, Instance instance, ReadOptions options, boolean partial) {
    return Files.isDirectory(path)
        ? SchemaFolder.read(path, instance, options.settings(), partial)
        : SchemaFormats.read(TextSource.of(path), instance, options.settings(), partial);
  }

  /** Parses a schema of this instance. */
  public static Schema parse(String text, Instance instance) {
    return SchemaFormats.read(
        TextSource.of("the schema", text), instance, ReadOptions.defaults().settings(), false);
  }
}
