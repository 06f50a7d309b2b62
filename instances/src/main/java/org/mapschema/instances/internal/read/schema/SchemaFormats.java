package org.mapschema.instances.internal.read.schema;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.table.Table;

/** Decides which format a schema is in, and has it read. */
public final class SchemaFormats {
  static final int MAX_LINE_LENGTH = 1 << 24;
  static final long MAX_LINES = 1_000_000_000;
  private static final Pattern JSON_OBJECT = Pattern.compile("\\{\\s*+(?:\\}|\"[^\"]*\"\\s*:)");
  private static final Pattern JSON_LISTS = Pattern.compile("\\[\\s*+[\\[\\]]");

  private SchemaFormats() {}

  /** Reads a file, a folder of jobs or of tasks or, for {@code -}, standard input. */
  public static Jobs read(Path path, Instance instance, ReadSettings settings, SchemaRole role) {
    Optional<Path> tasks = TaskTable.at(path);
    if (!Files.isDirectory(path) && tasks.isEmpty()) {
      return read(TextSource.of(path), instance, settings, role);
    }
    Members known = new Members(TextSource.of(path.toString(), ""), instance, settings, role);
    return known.reported(
        tasks.isPresent()
            ? new TaskTable(tasks.get(), known).read()
            : new SchemaFolder(path, known).read());
  }

  public static Jobs read(
      TextSource source, Instance instance, ReadSettings settings, SchemaRole role) {
    source.encodingNotice().ifPresent(settings.notices());
    Members known = new Members(source, instance, settings, role);
    return known.reported(source.isZip() ? framed(known).orElseThrow() : text(known));
  }

  private static Schema text(Members known) {
    TextSource source = known.source;
    if (TaskTable.begins(source)) {
      throw new InputException(
          source.name()
              + " is a table of tasks, which names files beside it; save it in their folder, and"
              + " give its path");
    }
    if (JSON_OBJECT.matcher(source.start()).lookingAt()) {
      return source.readJson(new SchemaJson(known)::read);
    }
    if (JSON_LISTS.matcher(source.start()).lookingAt()) {
      return nestedLists(known);
    }
    source.requireLimits(MAX_LINES, MAX_LINE_LENGTH);
    return new OwnLines(known)
        .read()
        .or(() -> framed(known))
        .or(() -> new SchemaTable(known).readText())
        .orElseGet(new SchemaLines(known)::read);
  }

  /** Python, numpy and GAP print lists that only start as JSON does. */
  private static Schema nestedLists(Members known) {
    try {
      return known.source.readJson(new SchemaJson(known)::read);
    } catch (InputException asJson) {
      try {
        known.source.requireLimits(MAX_LINES, MAX_LINE_LENGTH);
        List<Line> lines = new ArrayList<>();
        Line.scanRaw(known.source, SchemaLines.collector(known.source, lines));
        return new BracketedBlocks(known).read(lines);
      } catch (InputException asBrackets) {
        throw String.valueOf(asBrackets.getMessage()).contains("--schema-layout")
            ? asBrackets
            : asJson;
      }
    }
  }

  private static Optional<Schema> framed(Members known) {
    return Table.framed(known.source, known.options, "--schema-entry")
        .map(
            cells ->
                new SchemaTable(known)
                    .read(cells, false)
                    .orElseGet(
                        () -> {
                          List<Row> rows = new ArrayList<>();
                          new Table(known.source, cells, List.of(), cells.sample(), 0)
                              .forEachRow(
                                  row ->
                                      rows.add(
                                          new Row(
                                              row.line(),
                                              IntStream.range(0, row.width())
                                                  .mapToObj(row::value)
                                                  .filter(cell -> !cell.isEmpty())
                                                  .toList())),
                                  known::omit);
                          return new BlockLayouts(known)
                              .read(new JobStatus(known).finished(rows, List.of()), false);
                        }));
  }
}
