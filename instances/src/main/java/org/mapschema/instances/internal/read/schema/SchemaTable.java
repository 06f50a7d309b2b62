package org.mapschema.instances.internal.read.schema;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.output.Text;

/** A table whose header names a column of reducers, or pools, beside one of inputs. */
record SchemaTable(Members known) {
  private static final int MOST_TITLE_LINES = 5;
  private static final Pattern POOL =
      Pattern.compile(
          "(?i)(?:reducer|pool|block|job|batch|group|bin|task)(?:["
              + " _-]?(?:id|no|number|name|index))?");
  private static final Pattern MEMBER =
      Pattern.compile(
          "(?i)(?:input|name|member|point|item|element|protein|sample|id|index)s?(?:["
              + " _-]?(?:ids?|names?))?");
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}+[ _.-]?\\d+");

  private static final Pattern NO_VALUE = Pattern.compile("(?i)|nan|n/?a|null|none");

  Optional<Schema> readText() {
    return ",\t;| "
        .chars()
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
    for (int h = 0;
        h < Math.min(MOST_TITLE_LINES, sample.size()) && !known.areMembers(sample.get(h).cells());
        h++) {
      Row header = sample.get(h);
      List<Row> below = sample.subList(h + 1, sample.size());
      List<Integer> pools = columns(header, c -> header.cell(c).equalsIgnoreCase("reducer"));
      pools =
          pools.isEmpty() ? columns(header, c -> POOL.matcher(header.cell(c)).matches()) : pools;
      if (pools.size() == 1 && isPoolIds(header, pools.get(0), below)) {
        return Optional.of(new PoolIds(known).read(rows, header, pools.get(0)));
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
        return Optional.of(table(rows, header, pools.get(0), members));
      }
    }
    return Optional.empty();
  }

  private boolean isPoolIds(Row header, int pool, List<Row> below) {
    boolean asWritten = header.cells().equals(List.of("pool_id", "pool_size"));
    return asWritten
        || (columns(header, c -> MEMBER.matcher(header.cell(c)).matches()).isEmpty()
            && new PoolIds(known).listsMembers(header, pool, below));
  }

  /**
   * The indices in our own table are those of its day, so names come first where the list may have
   * changed.
   */
  private List<Integer> ownNames(Row header, List<Row> below) {
    List<Integer> names = columns(header, c -> header.cell(c).equalsIgnoreCase("name"));
    int input = header.cells().indexOf("input");
    return known.partial
            && known.instance.hasNames()
            && input >= 0
            && names.size() == 1
            && below.stream()
                .anyMatch(
                    row ->
                        known.isName(row.cell(names.get(0)))
                            || !row.cell(input).equals(row.cell(names.get(0))))
        ? names
        : List.of();
  }

  private List<Integer> memberColumns(Row header, int pool, List<Row> below, boolean blanks) {
    List<Integer> others = columns(header, c -> c != pool && !header.cell(c).isEmpty());
    List<List<Integer>> choices =
        List.of(
            ownNames(header, below),
            columns(header, c -> header.cell(c).equalsIgnoreCase("input")),
            others.size() > 1
                    && others.stream()
                        .allMatch(
                            c ->
                                NUMBERED.matcher(header.cell(c)).matches()
                                    && !known.isName(header.cell(c)))
                ? others
                : List.of(),
            others.stream()
                .filter(
                    c ->
                        !below.isEmpty()
                            && !known.isName(header.cell(c))
                            && below.stream()
                                .allMatch(
                                    row ->
                                        split(row.cell(c)).stream()
                                            .anyMatch(
                                                word ->
                                                    known.isName(word)
                                                        && known.number(word) == null)))
                .limit(1)
                .toList(),
            others.stream().filter(c -> MEMBER.matcher(header.cell(c)).matches()).limit(1).toList(),
            others.size() == 1 && !blanks ? others : List.of());
    boolean fits = !blanks || below.stream().allMatch(row -> row.width() == header.width());
    return choices.stream()
        .filter(choice -> fits && !choice.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Schema table(Rows rows, Row header, int poolColumn, List<Integer> memberColumns) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    boolean oneName =
        header.cell(memberColumns.get(0)).equals("name") && header.cells().contains("input");
    rows.scan(
        row -> {
          if (row.line().number() > header.line().number()) {
            if (NO_VALUE.matcher(row.cell(poolColumn)).matches()
                || row.cell(memberColumns.get(0)).isEmpty()) {
              throw known.source.error(row.line().number(), "the reducer or the input is missing");
            }
            if (row.cells().stream().skip(header.width()).anyMatch(cell -> !cell.isEmpty())) {
              throw known.source.error(
                  row.line().number(),
                  "this row has more cells than the header; quote a cell that holds the delimiter");
            }
            memberColumns.forEach(
                c ->
                    members
                        .computeIfAbsent(label(row.cell(poolColumn)), pool -> new ArrayList<>())
                        .addAll(oneName ? List.of(unmarked(row.cell(c))) : split(row.cell(c))));
          }
          return true;
        },
        known.omissions::add);
    // In the table that we write, 'input' is an index even where names are numbers.
    boolean ours =
        header.cell(memberColumns.get(0)).equalsIgnoreCase("input")
            && !columns(header, c -> header.cell(c).equalsIgnoreCase("size")).isEmpty();
    List<String> pools = List.copyOf(members.keySet());
    return known.resolve(
        List.copyOf(members.values()),
        r -> known.source.name() + ", reducer " + Text.quote(pools.get(r)) + ": ",
        !ours);
  }

  /** Without the apostrophe that keeps a spreadsheet from evaluating a name. */
  private String unmarked(String cell) {
    return !known.isName(cell) && cell.startsWith("'") && known.isName(cell.substring(1))
        ? cell.substring(1)
        : cell;
  }

  /** 1 and 1.0 are one reducer. */
  private static String label(String cell) {
    return Amounts.isPlain(cell)
        ? cell
        : Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceFirst("^(\\d+)\\.0$", "$1");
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
