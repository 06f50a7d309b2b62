package org.mapschema.instances.internal.read.schema;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.table.Column;
import org.mapschema.instances.internal.read.table.Table;

/**
 * Gathers the rows of a table into jobs, by their labels. It visits each row once, and leaves out a
 * job that is marked as unfinished.
 *
 * @param <T> what stands for an input
 */
final class JobRows<T> {
  private static final Pattern NO_VALUE = Pattern.compile("(?i)|nan|n/?a|null|none");
  private static final Pattern ROUND =
      Pattern.compile(
          "(?i)(?:round|run|wave|iteration|attempt|screen|plate|well|day|date)(?:["
              + " _-]?(?:id|no|number))?");
  private static final Pattern NUMBERED = Pattern.compile("(?:\\p{L}+[ _-]?)?(\\d{1,9})");

  private final Members known;
  private final Map<String, List<T>> jobs = new LinkedHashMap<>();
  private final Set<String> unfinished = new HashSet<>();
  private long entries;

  /** Tables that were joined end to end each start their labels anew. */
  private int part;

  private String lastLabel = "";
  private int run = Integer.MAX_VALUE;
  private int shortestRun = Integer.MAX_VALUE;
  private @Nullable Line firstReturn;

  JobRows(Members known) {
    this.known = known;
  }

  /** The {@code taken} columns are those of jobs and of inputs; any other may hold a status. */
  void read(
      Table table, int labelColumn, Collection<Integer> taken, Function<Row, List<T>> inputs) {
    List<Column> rounds =
        !known.partial
            ? List.of()
            : table.columns().stream()
                .filter(
                    column ->
                        !taken.contains(column.index())
                            && ROUND.matcher(column.heading()).matches()
                            && splitsAJob(table, labelColumn, column))
                .toList();
    rounds.forEach(
        round -> known.omissions.add(round.title(), "was read as part of each job's label"));
    Predicate<Row> finished = new JobStatus(known).finishedUnder(table, taken);
    table.forEachRow(
        row -> {
          if (row.cells().equals(table.headings())) {
            part++;
            return;
          }
          if (!table.headings().isEmpty() && row.filledWidth() > table.headings().size()) {
            throw new InputException(
                "this row has more cells than the header; quote a cell that holds the delimiter");
          }
          List<T> members = inputs.apply(row);
          if (members.isEmpty()
              || (labelColumn >= 0 && NO_VALUE.matcher(row.value(labelColumn)).matches())) {
            throw new InputException("the reducer or the input is missing");
          }
          String label =
              (labelColumn < 0 ? "line " + row.line().number() : label(row.cell(labelColumn)))
                  + (part == 0 ? "" : " of table " + (part + 1))
                  + rounds.stream()
                      .map(round -> " in " + round.heading() + " " + row.cell(round.index()))
                      .collect(Collectors.joining());
          noteRun(label, row.line());
          entries += members.size();
          HeapLimit.WORDS.require(entries);
          jobs.computeIfAbsent(label, unused -> new ArrayList<>()).addAll(members);
          if (!finished.test(row)) {
            unfinished.add(label);
          }
        },
        known::omit);
    if (known.partial && firstReturn != null && Math.min(run, shortestRun) > 1) {
      throw known.source.error(
          firstReturn.number(),
          "this job's label was used above, as if two runs were joined; give each run a file, or a"
              + " header, of its own, or sort the rows by job if they are one");
    }
    jobs.keySet().removeAll(unfinished);
    sortByNumber();
  }

  /** Labels often start anew in each round. A column with another value in each row is no round. */
  private static boolean splitsAJob(Table table, int labelColumn, Column column) {
    long parts =
        table.sample().stream()
            .map(row -> List.of(row.cell(labelColumn), row.cell(column.index())))
            .distinct()
            .count();
    return labelColumn >= 0
        && parts > table.sample().stream().map(row -> row.cell(labelColumn)).distinct().count()
        && parts < table.sample().size();
  }

  private void noteRun(String label, Line line) {
    if (!label.equals(lastLabel)) {
      shortestRun = Math.min(shortestRun, run);
      run = 0;
      lastLabel = label;
      firstReturn = firstReturn == null && jobs.containsKey(label) ? line : firstReturn;
    }
    run++;
  }

  /** A pair's owner follows from the jobs' numbers, however the rows are sorted. */
  private void sortByNumber() {
    SortedMap<Integer, String> labels = new TreeMap<>();
    for (String label : jobs.keySet()) {
      Matcher numbered = NUMBERED.matcher(label);
      if (!numbered.matches() || labels.put(Integer.valueOf(numbered.group(1)), label) != null) {
        return;
      }
    }
    labels.values().forEach(label -> jobs.put(label, requireNonNull(jobs.remove(label))));
    known.jobNumbers = List.copyOf(labels.keySet());
  }

  /** 1 and 1.0 are one reducer. */
  private static String label(String cell) {
    return Amounts.isPlain(cell)
        ? cell
        : Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceFirst("^(\\d+)\\.0$", "$1");
  }

  List<String> labels() {
    return List.copyOf(jobs.keySet());
  }

  List<List<T>> members() {
    return List.copyOf(jobs.values());
  }
}
