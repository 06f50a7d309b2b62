package org.mapschema.instances.internal.read.schema;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.Line;

/** Text with one reducer a line. */
record SchemaLines(Members known) {
  Schema read() {
    List<List<String>> reducers = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    Line.scan(
        known.source,
        line -> numbers.add(line.number()) && reducers.add(members(line)),
        comment -> {});
    return known.resolve(
        reducers, r -> known.source.name() + ", line " + numbers.get(r) + ": ", true);
  }

  /** The first way of splitting the line that gives nothing but inputs. */
  private List<String> members(Line line) {
    List<String> words = line.words();
    for (char delimiter : new char[] {' ', '\t', ',', ';'}) {
      List<String> cells =
          delimiter == ' '
              ? words
              : line.cells(delimiter).stream().filter(cell -> !cell.isEmpty()).toList();
      if (cells.stream()
          .allMatch(cell -> known.indexOfName.containsKey(cell) || Ints.tryParse(cell) != null)) {
        return cells;
      }
    }
    return Splitter.onPattern("[\\s,;]+").omitEmptyStrings().splitToList(line.text());
  }
}
