package org.mapschema.instances.internal.read.schema;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Schema;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.table.Column;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/** A table whose header names a column of reducers, or pools, beside one of inputs. */
record SchemaTable(Members known) {
  static final int MOST_TITLE_LINES = 5;
  static final Pattern POOL =
      Pattern.compile(
          "(?i)(?:reducer|pool|block|job|batch|group|bin|task)(?:["
              + " _-]?(?:id|no|number|name|index))?");
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?i)(?:input|name|member|point|item|element|protein|sample|id|index)s?(?:["
              + " _-]?(?:ids?|names?))?");
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}+[ _.-]?\\d+");

  Optional<Schema> readText() {
    IntStream delimiters = ",\t;| ".chars();
    if (isTold()) {
      List<Line> lines = Line.first(known.source, Rows.SAMPLE);
      delimiters =
          IntStream.of(
              Collections.max(
                  delimiters.boxed().toList(),
                  Comparator.comparingLong(
                      delimiter ->
                          lines.stream()
                              .map(line -> line.cells((char) (int) delimiter))
                              .filter(cells -> cells.size() > 1)
                              .count())));
    }
    return delimiters
        .mapToObj(
            delimiter -> read(new DelimitedText(known.source, (char) delimiter), delimiter == ' '))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /**
   * Empty if there is no such header. Split by {@code blanks}, any title could pass for one, so
   * more is asked of it.
   */
  Optional<Schema> read(Rows rows, boolean blanks) {
    List<Row> sample = rows.sample();
    Optional<Schema> own = isTold() ? told(rows, sample) : new OwnTables(known).read(rows, sample);
    if (own.isPresent()) {
      return own;
    }
    for (int h = 0;
        h < Math.min(MOST_TITLE_LINES, sample.size()) && !known.areMembers(sample.get(h).cells());
        h++) {
      Row header = sample.get(h);
      List<Row> below = sample.subList(h + 1, sample.size());
      Table table = new Table(known.source, rows, header.cells(), below, header.width());
      List<Integer> pools = poolColumns(header);
      if (pools.size() == 1 && isPoolIds(header, pools.get(0), below)) {
        return Optional.of(new PoolIds(known).read(table, pools.get(0)));
      }
      List<Integer> members =
          pools.isEmpty() || header.hasNumber()
              ? List.of()
              : memberColumns(header, pools.get(0), below, blanks);
      if (!members.isEmpty() && pools.size() > 1) {
        throw known.source.error(
            header.line().number(),
            "both "
                + Text.quote(header.cell(pools.get(0)))
                + " and "
                + Text.quote(header.cell(pools.get(1)))
                + " could be the reducers; head one of them 'reducer'");
      }
      if (!members.isEmpty()) {
        sample
            .subList(0, h)
            .forEach(title -> known.omissions.add(title.line(), "was passed over as a title"));
        return Optional.of(jobs(table, pools.get(0), members));
      }
    }
    return known.partial && (!blanks || sample.stream().map(Row::width).distinct().count() == 1)
        ? withStatus(rows, sample)
        : Optional.empty();
  }

  private boolean isTold() {
    return !known.options.schemaColumns().isEmpty()
        || known.options.schemaLayout().equals(Optional.of(ReadOptions.SchemaLayout.TRANSPOSED));
  }

  /** The user has said which columns hold inputs, or that each column is a job. */
  private Optional<Schema> told(Rows rows, List<Row> sample) {
    if (sample.isEmpty()
        || (known.options.schemaColumns().isEmpty()
            && sample.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().skip(1))
                .allMatch(IncidenceMatrix::isBit))) {
      return Optional.empty();
    }
    Row first = sample.get(0);
    boolean headed =
        known
            .options
            .schemaHeader()
            .orElseGet(
                () ->
                    first.cells().stream()
                        .flatMap(cell -> split(cell).stream())
                        .noneMatch(known::isMember));
    Table table =
        new Table(
            known.source,
            rows,
            headed ? first.cells() : List.of(),
            sample.subList(headed ? 1 : 0, sample.size()),
            sample.stream().mapToInt(Row::width).max().orElseThrow());
    if (known.options.schemaColumns().isEmpty()) {
      return Optional.of(jobsInColumns(table));
    }
    List<Integer> members =
        known.options.schemaColumns().stream().map(table::column).map(Column::index).toList();
    return Optional.of(
        jobs(
            table,
            headed
                ? poolColumns(first).stream()
                    .filter(c -> !members.contains(c))
                    .findFirst()
                    .orElse(-1)
                : -1,
            members));
  }

  private Schema jobsInColumns(Table table) {
    SortedMap<Integer, List<String>> jobs = new TreeMap<>();
    table.forEachRow(
        row ->
            IntStream.range(0, row.width())
                .filter(
                    c ->
                        !row.value(c).isEmpty()
                            && (c > 0
                                || table.headings().isEmpty()
                                || !table.headings().get(0).isEmpty()))
                .forEach(
                    c -> jobs.computeIfAbsent(c, unused -> new ArrayList<>()).add(row.cell(c))),
        known::omit);
    List<Integer> columns = List.copyOf(jobs.keySet());
    return known.resolve(
        List.copyOf(jobs.values()),
        r -> known.source.name() + ", column " + (columns.get(r) + 1) + ": ");
  }

  /** A row for each job, with a column for its status and none for its label. */
  private Optional<Schema> withStatus(Rows rows, List<Row> sample) {
    if (sample.size() < 2
        || sample.get(0).width() < 2
        || sample.get(0).cells().stream().anyMatch(known::isMember)
        || sample.get(0).cells().stream().noneMatch(JobStatus::isHeading)) {
      return Optional.empty();
    }
    Row header = sample.get(0);
    List<Row> below = sample.subList(1, sample.size());
    List<Integer> members =
        withNames(header, below, columns(header, c -> !JobStatus.isHeading(header.cell(c))));
    if (members.isEmpty()) {
      throw known.source.error(
          header.line().number(),
          "it is not clear which columns hold the inputs; give --schema-columns");
    }
    return Optional.of(
        jobs(new Table(known.source, rows, header.cells(), below, header.width()), -1, members));
  }

  private static List<Integer> poolColumns(Row header) {
    List<Integer> reducers = columns(header, c -> header.cell(c).equalsIgnoreCase("reducer"));
    return reducers.isEmpty()
        ? columns(header, c -> POOL.matcher(header.cell(c)).matches())
        : reducers;
  }

  private boolean isPoolIds(Row header, int pool, List<Row> below) {
    boolean asWritten = header.cells().equals(List.of("pool_id", "pool_size"));
    return asWritten
        || (columns(header, c -> MEMBER.matcher(header.cell(c)).matches()).isEmpty()
            && new PoolIds(known).listsMembers(header, pool, below));
  }

  private List<Integer> withNames(Row header, List<Row> below, List<Integer> columns) {
    return columns.stream()
        .filter(
            c ->
                !known.isName(header.cell(c))
                    && below.stream()
                        .anyMatch(row -> split(row.cell(c)).stream().anyMatch(known::isWordyName)))
        .toList();
  }

  /** Of several columns with inputs, the one that has those of all the others too. */
  private List<Integer> fullest(Row header, List<Row> below, List<Integer> candidates) {
    BiFunction<Row, Integer, List<String>> inputs =
        (row, c) -> split(row.cell(c)).stream().filter(known::isMember).toList();
    return candidates.size() < 2
        ? candidates
        : List.of(
            candidates.stream()
                .filter(
                    c ->
                        below.stream()
                            .allMatch(
                                row ->
                                    candidates.stream()
                                        .allMatch(
                                            other ->
                                                new HashSet<>(inputs.apply(row, c))
                                                    .containsAll(inputs.apply(row, other)))))
                .findFirst()
                .orElseThrow(
                    () ->
                        known.source.error(
                            header.line().number(),
                            "there are inputs under "
                                + candidates.stream()
                                    .map(header::cell)
                                    .map(Text::quote)
                                    .collect(Collectors.joining(" and "))
                                + "; give --schema-columns with those that a job holds")));
  }

  private List<Integer> memberColumns(Row header, int pool, List<Row> below, boolean blanks) {
    List<Integer> others = columns(header, c -> c != pool && !header.cell(c).isEmpty());
    if (blanks && below.stream().anyMatch(row -> row.width() != header.width())) {
      return List.of();
    }
    List<Integer> named = withNames(header, below, others);
    List<Integer> series =
        others.stream()
            .filter(
                c -> NUMBERED.matcher(header.cell(c)).matches() && !known.isName(header.cell(c)))
            .toList();
    if (series.size() > 1 && (series.equals(others) || series.equals(named))) {
      return series;
    }
    if (!named.isEmpty()) {
      return fullest(header, below, named);
    }
    List<Integer> indices = columns(header, c -> header.cell(c).equalsIgnoreCase("input"));
    List<Integer> headed =
        others.stream().filter(c -> MEMBER.matcher(header.cell(c)).matches()).limit(1).toList();
    return !indices.isEmpty()
        ? indices
        : !headed.isEmpty() ? headed : others.size() == 1 && !blanks ? others : List.of();
  }

  private Schema jobs(Table table, int poolColumn, List<Integer> memberColumns) {
    JobRows<String> rows = new JobRows<>(known);
    // Rows with several inputs each may be the pairs that a job reported.
    rows.read(
        table,
        known.role == SchemaRole.FINISHED && memberColumns.size() > 1 ? -1 : poolColumn,
        Stream.concat(Stream.of(poolColumn), memberColumns.stream()).toList(),
        row ->
            memberColumns.stream()
                .map(row::value)
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> split(unmarked(cell)).stream())
                .toList());
    List<String> labels = rows.labels();
    // With several columns, as bait and prey, an input may stand in each row of its job.
    return known.resolve(
        !known.options.schemaColumns().isEmpty()
            ? rows.members().stream().map(job -> job.stream().distinct().toList()).toList()
            : rows.members(),
        r -> known.source.name() + ", reducer " + Text.quote(labels.get(r)) + ": ");
  }

  /** Without the apostrophe that keeps a spreadsheet from evaluating a name. */
  private String unmarked(String cell) {
    return !known.isName(cell) && cell.startsWith("'") && known.isName(cell.substring(1))
        ? cell.substring(1)
        : cell;
  }

  /** A cell may list a whole pool. */
  private List<String> split(String cell) {
    if (known.isName(cell)
        || Ints.tryParse(cell) != null
        || (known.isMember(cell) && !cell.contains(","))) {
      return List.of(cell);
    }
    return Stream.of("[,;|]", "[\\s,;|+]", "_")
        .map(
            separator ->
                Splitter.onPattern(separator)
                    .trimResults(CharMatcher.anyOf(" []{}()'\""))
                    .omitEmptyStrings()
                    .splitToList(cell))
        .filter(
            words ->
                known.areMembers(words)
                    || (known.partial
                        && !cell.matches("[^\\s,;|+]*")
                        && words.stream().anyMatch(known::isName)))
        .min(
            Comparator.comparingLong(
                words ->
                    known.areMembers(words)
                        ? Long.MIN_VALUE
                        : -words.stream().filter(known::isName).count()))
        .orElse(List.of(cell));
  }

  private static List<Integer> columns(Row header, IntPredicate test) {
    return IntStream.range(0, header.width()).filter(test).boxed().toList();
  }
}
