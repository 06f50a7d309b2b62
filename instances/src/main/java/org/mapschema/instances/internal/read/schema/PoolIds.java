package org.mapschema.instances.internal.read.schema;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/**
 * A table of pooled-ppi, whose {@code pool_id} is a pool's names joined by underscores. A name may
 * hold some too.
 */
final class PoolIds {
  private final Members known;

  /** The most parts that underscores cut a name into. */
  private final int longest;

  /** The parts of a typical name, by which a stranger's are counted. */
  private final int typical;

  PoolIds(Members known) {
    this.known = known;
    int[] parts =
        known.indexOfName.keySet().stream()
            .mapToInt(name -> 1 + CharMatcher.is('_').countIn(name))
            .sorted()
            .toArray();
    longest = parts.length == 0 ? 1 : parts[parts.length - 1];
    typical = parts.length == 0 ? 1 : parts[parts.length / 2];
  }

  /** Whether this column lists members, and does not merely label the pools. */
  boolean listsMembers(Row header, int column, List<Row> below) {
    return header.cell(column).matches("(?i)pool[ ._-]?id")
        && below.stream()
            .anyMatch(row -> split(row, column).stream().filter(this::isInput).count() > 1);
  }

  private boolean isInput(String word) {
    return known.instance.hasNames() ? known.isName(word) : known.isMember(word);
  }

  Schema read(Table table, int column) {

    Predicate<Row> finished = new JobStatus(known).finishedUnder(table, List.of(column));
    List<Row> rows = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (!row.cells().equals(table.headings())
              && !row.value(column).isEmpty()
              && finished.test(row)) {
            rows.add(row);
          }
        },
        known::omit);
    return known.resolve(
        rows.stream().map(row -> new Row(row.line(), split(row, column))).toList());
  }

  /** The one way to cut it that leaves the fewest parts outside a name. */
  private List<String> split(Row row, int column) {
    List<String> parts = Splitter.on('_').splitToList(row.cell(column));
    int[] missed = new int[parts.size() + 1];
    int[] lengths = new int[parts.size()];
    boolean[] ambiguous = new boolean[missed.length];
    for (int from = parts.size() - 1; from >= 0; from--) {
      missed[from] = missed[from + 1] + 1;
      ambiguous[from] = ambiguous[from + 1];
      for (int to = from + 1; to <= Math.min(parts.size(), from + longest); to++) {
        if (missed[to] <= missed[from] && isInput(String.join("_", parts.subList(from, to)))) {
          ambiguous[from] = ambiguous[to] || missed[to] == missed[from];
          missed[from] = missed[to];
          lengths[from] = to - from;
        }
      }
    }
    if (ambiguous[0]) {
      throw known.source.error(
          row.line().number(),
          Text.quote(row.cell(column))
              + " can be cut into names in two ways, as they hold underscores; list the pool with"
              + " blanks between its names");
    }
    List<String> names = new ArrayList<>();
    for (int from = 0, to; from < parts.size(); from = to) {
      to = from + Math.max(1, lengths[from]);
      while (lengths[from] == 0
          && to < Math.min(parts.size(), from + typical)
          && lengths[to] == 0) {
        to++;
      }
      names.add(String.join("_", parts.subList(from, to)));
    }
    return names;
  }
}
