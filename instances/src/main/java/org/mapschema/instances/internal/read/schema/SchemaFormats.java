package org.mapschema.instances.internal.read.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.rows.RuledTable;
import org.mapschema.instances.internal.read.workbook.Workbook;

/** Decides which format a schema is in, and has it read. */
public final class SchemaFormats {
  static final int MAX_LINE_LENGTH = 1 << 24;
  static final long MAX_LINES = 1_000_000_000;

  private static final Pattern JSON_OBJECT = Pattern.compile("\\{\\s*+(?:\\}|\"[^\"]*\"\\s*:)");
  private static final Pattern JSON_LISTS = Pattern.compile("\\[\\s*+[\\[\\]]");

  private SchemaFormats() {}

  /** With {@code partial}, names that the instance lacks are passed over. */
  public static Schema read(
      TextSource source, Instance instance, ReadSettings settings, boolean partial) {
    source.encodingNotice().ifPresent(settings.notices());
    Members known = new Members(source, instance, settings, partial);
    Schema schema =
        source.isZip()
            ? cells(known, Workbook.read(source, settings, "--schema-entry"))
            : text(known);
    known.tell();
    return schema;
  }

  private static Schema text(Members known) {
    TextSource source = known.source;
    if (JSON_OBJECT.matcher(source.start()).lookingAt()) {
      return source.readJson(new SchemaJson(known)::read);
    }
    if (JSON_LISTS.matcher(source.start()).lookingAt()) {
      return nestedLists(known);
    }
    source.requireLimits(MAX_LINES, MAX_LINE_LENGTH);
    return RuledTable.of(source)
        .map(rows -> cells(known, rows))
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
        Line.scanRaw(known.source, lines::add);
        return new BracketedBlocks(known).read(lines);
      } catch (InputException asBrackets) {
        throw String.valueOf(asBrackets.getMessage()).contains("--schema-layout")
            ? asBrackets
            : asJson;
      }
    }
  }

  private static Schema cells(Members known, Rows cells) {
    return new SchemaTable(known)
        .read(cells, false)
        .orElseGet(
            () -> {
              List<Row> rows = new ArrayList<>();
              cells.scan(
                  row ->
                      rows.add(
                          new Row(
                              row.line(),
                              row.cells().stream().filter(cell -> !cell.isEmpty()).toList())),
                  known.omissions::add);
              return new BlockLayouts(known).read(rows);
            });
  }
}
