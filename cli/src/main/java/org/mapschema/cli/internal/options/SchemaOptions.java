package org.mapschema.cli.internal.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SchemaFiles;
import picocli.CommandLine.Option;

/** Settles what a schema's file leaves in doubt. */
public final class SchemaOptions {
  @Option(
      names = "--index-base",
      paramLabel = "0|1",
      description = "Read the schema's numbers as indices from this base.")
  @Nullable Integer indexBase;

  @Option(
      names = "--schema-layout",
      paramLabel = "LAYOUT",
      description = "What the schema's lines are: ${COMPLETION-CANDIDATES}.")
  ReadOptions.@Nullable SchemaLayout layout;

  @Option(
      names = "--schema-header",
      paramLabel = "yes|no",
      description = "Whether the schema's first line is a header or a line of parameters.")
  @Nullable Answer header;

  enum Answer {
    YES,
    NO
  }

  public Schema read(Path path, Instance instance, ReadOptions given) {
    return SchemaFiles.read(path, instance, settled(given));
  }

  /** Jobs of an earlier run, whose inputs may have changed since. */
  public Schema readEarlier(Path path, Instance instance, ReadOptions given) {
    return SchemaFiles.readEarlier(path, instance.whole(), settled(given));
  }

  private ReadOptions settled(ReadOptions given) {
    ReadOptions options = indexBase == null ? given : given.withIndexBase(indexBase);
    options = layout == null ? options : options.withSchemaLayout(layout);
    return header == null ? options : options.withSchemaHeader(header == Answer.YES);
  }
}
