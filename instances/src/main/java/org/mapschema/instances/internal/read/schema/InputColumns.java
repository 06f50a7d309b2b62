package org.mapschema.instances.internal.read.schema;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mapschema.instances.internal.read.rows.Rows;

/** The columns of a grid that start with an input, to judge whether each could be a job. */
final class InputColumns {
  private final List<List<String>> columns;

  InputColumns(List<List<String>> grid, Predicate<String> isInput) {
    columns =
        IntStream.range(0, grid.get(0).size())
            .filter(c -> isInput.test(grid.get(0).get(c)))
            .limit(Rows.SAMPLE)
            .mapToObj(c -> grid.stream().map(row -> c < row.size() ? row.get(c) : "").toList())
            .toList();
  }

  /** Each is filled from the top, and repeats nothing. */
  boolean couldBeJobs() {
    return columns.stream()
        .allMatch(
            column ->
                height(column) == column.stream().filter(cell -> !cell.isEmpty()).count()
                    && height(column) == Set.copyOf(column.subList(0, height(column))).size());
  }

  /** A column is taller than the one before it, which jobs in rows would not bring about. */
  boolean leaveAGapInARow() {
    return IntStream.range(1, columns.size())
        .anyMatch(
            c ->
                height(columns.get(c)) > height(columns.get(c - 1))
                    && height(columns.get(c - 1)) > 1);
  }

  private static int height(List<String> column) {
    return column.contains("") ? column.indexOf("") : column.size();
  }
}
