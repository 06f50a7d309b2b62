package org.mapschema.instances.internal.read.table;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** The rows of a table, as cells. */
record TableRows(TextSource source, TableShape shape, ReadSettings options) {
  void forEach(BiConsumer<Line, List<String>> action, Consumer<Line> comments) {
    Line.scan(
        source,
        line -> {
          if (line.number() < shape.firstRowLine) {
            return true;
          }
          List<String> row = line.cells(shape.delimiter);
          boolean tooMany =
              row.size() > shape.width
                  && row.subList(shape.width, row.size()).stream()
                      .anyMatch(cell -> !cell.isEmpty());
          boolean tooFew =
              row.size() < shape.width && (shape.header.isEmpty() || shape.delimiter == ' ');
          try {
            if (tooMany || tooFew) {
              throw new InputException(
                  Text.quote(line.text())
                      + " has "
                      + row.size()
                      + " columns where the table has "
                      + shape.width
                      + (tooMany ? "; quote a cell that holds the delimiter" : ""));
            }
            action.accept(line, row);
          } catch (InputException e) {
            throw source.error(line.number(), e.getMessage());
          }
          return true;
        },
        comments);
  }

  void notice(Line line, String what) {
    options
        .notices()
        .accept(
            source.name()
                + ", line "
                + line.number()
                + ": "
                + Text.quote(line.text())
                + " "
                + what);
  }

  static String cell(List<String> row, int column) {
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }
}
