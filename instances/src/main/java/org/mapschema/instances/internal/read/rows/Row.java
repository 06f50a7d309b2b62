package org.mapschema.instances.internal.read.rows;

import java.util.List;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;

/**
 * A line, and the cells that it was cut into.
 *
 * @param line the line
 * @param cells its cells
 */
public record Row(Line line, List<String> cells) {
  /** Empty for a column that the row does not have. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  public int width() {
    return cells.size();
  }

  public boolean hasNumber() {
    return cells.stream().anyMatch(Amounts::isNumber);
  }
}
