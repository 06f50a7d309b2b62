package org.mapschema.instances.internal.read.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.Line;

/** A table with the columns {@code reducer} and {@code input}. */
record SchemaTable(Members known) {
  /** Empty if the first line is no such header. */
  Optional<Schema> read() {
    for (Line header : Line.first(known.source, 1)) {
      for (char delimiter : new char[] {',', '\t', ';'}) {
        List<String> headings =
            header.cells(delimiter).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (headings.contains("reducer")
            && headings.contains("input")
            && !known.indexOfName.keySet().containsAll(header.cells(delimiter))) {
          return Optional.of(
              table(
                  header,
                  delimiter,
                  headings.indexOf("reducer"),
                  headings.indexOf("input"),
                  headings.contains("size")));
        }
      }
    }
    return Optional.empty();
  }

  private Schema table(
      Line header, char delimiter, int reducerColumn, int inputColumn, boolean ours) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    Line.scan(
        known.source,
        line -> {
          List<String> row = line.cells(delimiter);
          if (row.size() <= Math.max(reducerColumn, inputColumn)) {
            throw known.source.error(line.number(), "the reducer or the input is missing");
          }
          if (line.number() > header.number()) {
            members
                .computeIfAbsent(row.get(reducerColumn), unused -> new ArrayList<>())
                .add(row.get(inputColumn));
          }
          return true;
        },
        comment -> {});
    return known.resolve(
        List.copyOf(members.values()), r -> known.source.name() + ", reducer " + r + ": ", !ours);
  }
}
