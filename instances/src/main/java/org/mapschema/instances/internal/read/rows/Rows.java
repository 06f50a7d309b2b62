package org.mapschema.instances.internal.read.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.mapschema.instances.internal.read.Line;

/** A file as rows of cells, which can be read more than once. */
public interface Rows {
  /** How many lines are looked at to judge a layout. */
  int SAMPLE = 1000;

  /**
   * Visits the rows while the visitor returns true; each other line goes to {@code omitted}, with
   * the reason.
   */
  void scan(Predicate<Row> visitor, BiConsumer<Line, String> omitted);

  default List<Row> sample() {
    List<Row> rows = new ArrayList<>();
    long[] length = {0};
    scan(
        row -> {
          length[0] += row.line().text().length();
          return rows.add(row) && rows.size() < SAMPLE && length[0] < Line.MAX_LENGTH;
        },
        (line, reason) -> {});
    return rows;
  }

  /** The headings, if the layout itself implies them and every row is data. */
  default Optional<List<String>> impliedHeadings() {
    return Optional.empty();
  }
}
