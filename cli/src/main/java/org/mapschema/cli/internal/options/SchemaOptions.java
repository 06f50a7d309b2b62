package org.mapschema.cli.internal.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapschema.instances.ReadOptions;
import picocli.CommandLine.Option;

/** Settles what a schema's file leaves in doubt. */
public final class SchemaOptions {
  @Option(
      names = "--index-base",
      paramLabel = "0|1",
      description = "Read the numbers in files of pairs and of schemas as indices from this base.")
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

  @Option(
      names = "--schema-columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "The columns of the schema that hold inputs, by header or by number from 1.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--schema-entry",
      paramLabel = "NAME",
      description = "The schema's sheet or design.")
  @Nullable String entry;

  /** Set, before the instance is read, by a command that will read a schema of its own. */
  public boolean readsMore;

  enum Answer {
    YES,
    NO
  }

  ReadOptions settled(ReadOptions given) {
    ReadOptions options = given.withSchemaColumns(columns);
    options = entry == null ? options : options.withEntry(entry);
    options = layout == null ? options : options.withSchemaLayout(layout);
    return header == null ? options : options.withSchemaHeader(header == Answer.YES);
  }

  /** It is {@code shared} if the command reads both pairs and schemas. */
  ReadOptions withIndexBase(ReadOptions options, boolean shared) {
    return indexBase == null
        ? options
        : shared ? options.withSharedIndexBase(indexBase) : options.withIndexBase(indexBase);
  }
}
