package org.mapschema.instances.internal.read.rows;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;

/**
 * A line, and the cells that it was cut into.
 *
 * @param line the line
 * @param cells its cells
 * @param flaws by column, why a workbook's cell has no value that can be used
 */
public record Row(Line line, List<String> cells, Map<Integer, String> flaws) {
  public Row(Line line, List<String> cells) {
    this(line, cells, Map.of());
  }

  /** A cell that is about to be used, and not just looked at. */
  public String value(int column) {
    if (!flaws.isEmpty() && flaws.containsKey(column)) {
      throw new InputException(flaws.get(column));
    }
    return cell(column);
  }

  /** Empty for a column that the row does not have. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** These columns alone, numbered from 0. */
  public Row columns(int from, int to) {
    return new Row(
        line,
        IntStream.range(from, to).mapToObj(this::cell).toList(),
        flaws.isEmpty()
            ? flaws
            : flaws.entrySet().stream()
                .collect(Collectors.toMap(flaw -> flaw.getKey() - from, Map.Entry::getValue)));
  }

  public int width() {
    return cells.size();
  }

  /** The width without the empty cells at its end. */
  public int filledWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public boolean hasNumber() {
    return cells.stream().anyMatch(Amounts::isNumber);
  }
}
