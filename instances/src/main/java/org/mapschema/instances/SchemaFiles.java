package org.mapschema.instances;

import java.nio.file.Path;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.schema.Jobs;
import org.mapschema.instances.internal.read.schema.SchemaFormats;
import org.mapschema.instances.internal.read.schema.SchemaRole;

/**
 * Reads anyone's schema: a result, a JSON list of lists, a file of the La Jolla Covering
 * Repository, a table of reducer and input, an incidence matrix, blocks in brackets or one to a
 * line, or a folder of jobs or of tasks. The schema is not verified here.
 */
public final class SchemaFiles {
  private SchemaFiles() {}

  /** Reads a schema of this instance from a file; {@code -} is standard input. */
  public static Schema read(Path path, Instance instance, ReadOptions options) {
    return SchemaFormats.read(path, instance, options.settings(), SchemaRole.WHOLE).schema();
  }

  /**
   * Reads jobs of an earlier run, for {@link Instance#withDone}. They need not be a whole schema,
   * and names that the instance lacks are passed over and counted.
   */
  public static Schema readEarlier(Path path, Instance instance, ReadOptions options) {
    Jobs jobs = SchemaFormats.read(path, instance, options.settings(), SchemaRole.FINISHED);
    if (jobs.tasks().isPresent()) {
      throw new InputException(
          path + " holds tasks, which do not compute all pairs of a job; EarlierRuns reads them");
    }
    return jobs.schema();
  }

  /** Parses a schema of this instance. */
  public static Schema parse(String text, Instance instance) {
    return parse(text, instance, ReadOptions.defaults());
  }

  /** The same, with options that settle its doubts. */
  public static Schema parse(String text, Instance instance, ReadOptions options) {
    return SchemaFormats.read(
            TextSource.of("the schema", text), instance, options.settings(), SchemaRole.WHOLE)
        .schema();
  }
}
