package org.mapschema.instances.internal.read.schema;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.pairs.PairHeadings;
import org.mapschema.instances.internal.read.rows.Dates;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.table.Column;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.output.Text;

/** Keeps the jobs that a file marks as unfinished from counting as done. */
final class JobStatus {
  private static final Splitter WORDS =
      Splitter.onPattern("[\\s,;|:=#()\\[\\]\"']+").omitEmptyStrings();
  private static final Pattern FAILURE =
      Pattern.compile(
          "(?i)fail(?:ed|ure)?|err(?:or|ored)?|crash(?:ed)?|abort(?:ed)?|cancell?ed\\+?|killed|time[_-]?out|timed[_-]out|oom|out_of_mem\\w*\\+?|node_fail|preempted|pending|queued|running|todo|skipped|incomplete|unfinished|[\u2717\u2718\u274c]");
  private static final Pattern SUCCESS =
      Pattern.compile("(?i)done|ok|completed?|finished|success(?:ful)?|succeeded|pass(?:ed)?");
  private static final Pattern YES = Pattern.compile("(?i)yes|y|true|1|x");
  private static final Pattern NO = Pattern.compile("(?i)no|n|false|0(?::0|\\.0)?");
  private static final Pattern STATE =
      Pattern.compile("(?i)(?:\\p{L}+[ _-]?)?(?:status|state|outcome)");
  private static final Pattern EXIT =
      Pattern.compile("(?i)(?:exit|return|error)[ _-]?(?:code|status|value)|exit|rc|failed");

  private final Members known;

  JobStatus(Members known) {
    this.known = known;
  }

  private boolean applies() {
    return known.role == SchemaRole.FINISHED;
  }

  private boolean says(Pattern mark, String text) {
    return WORDS
        .splitToStream(text)
        .anyMatch(word -> !known.isName(word) && mark.matcher(word).matches());
  }

  static boolean isHeading(String heading) {
    return Stream.of(STATE, EXIT, SUCCESS).anyMatch(pattern -> pattern.matcher(heading).matches());
  }

  /** Lines with no word of failure; and if some have a word of success, just those. */
  List<Row> finished(List<Row> rows, List<Line> comments) {
    if (!applies()) {
      return rows;
    }
    if (rows.size() > 1
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.width() > 2
                        && row.cells().stream().skip(1).allMatch(IncidenceMatrix::isBit))) {
      // The labels of a matrix are not a job.
      refuseFailure(rows.get(0).line());
    }
    Map<Integer, String> remarks =
        comments.stream().collect(Collectors.toMap(Line::number, Line::text));
    Function<Row, String> marks =
        row ->
            known.areMembers(row.cells()) && row.line().text().indexOf(':') < 0
                ? remarks.getOrDefault(row.line().number(), "")
                : withoutNames(row) + " " + remarks.getOrDefault(row.line().number(), "");
    Predicate<Row> isJob = row -> row.cells().stream().anyMatch(known::isMember);
    Set<Integer> jobLines =
        rows.stream().filter(isJob).map(row -> row.line().number()).collect(Collectors.toSet());
    // A job that was made a comment is left out as it is.
    Stream.concat(
            rows.stream().map(Row::line),
            comments.stream()
                .filter(comment -> WORDS.splitToStream(comment.text()).noneMatch(known::isMember)))
        .filter(line -> !jobLines.contains(line.number()))
        .forEach(this::refuseFailure);
    boolean marked = rows.stream().filter(isJob).anyMatch(row -> says(SUCCESS, marks.apply(row)));
    List<Row> finished = new ArrayList<>();
    for (Row row : rows) {
      if (isJob.test(row)
          && (says(FAILURE, marks.apply(row)) || (marked && !says(SUCCESS, marks.apply(row))))) {
        passOver(row.line());
      } else {
        finished.add(withoutSuccess(row));
      }
    }
    if (known.options.schemaLayout().isEmpty()) {
      refuseOtherMarks(finished.stream().filter(isJob).toList());
    }
    return finished;
  }

  /** Every job has one of two or three remarks, which may be statuses in words that we lack. */
  private void refuseOtherMarks(List<Row> jobs) {
    List<Row> named =
        jobs.stream()
            .filter(row -> row.cells().stream().filter(known::isWordyName).count() > 1)
            .toList();
    List<String> remarks =
        named.stream()
            .map(
                row ->
                    row.cells().stream()
                        .filter(cell -> !known.isName(cell) && !Amounts.isNumber(cell))
                        .collect(Collectors.joining(" ")))
            .distinct()
            .limit(4)
            .toList();
    if (!remarks.contains("")
        && remarks.size() > 1
        && remarks.size() < Math.min(4, named.size())
        && !lookLikeInputs(remarks, named)) {
      throw known.source.error(
          named.get(0).line().number(),
          Text.quote(remarks.get(0))
              + " and "
              + Text.quote(remarks.get(1))
              + " could say which jobs finished; write done or failed in their place, or give"
              + " --schema-layout blocks if all did");
    }
  }

  /** As those do that have left the list. */
  private boolean lookLikeInputs(List<String> remarks, List<Row> jobs) {
    Set<String> shapes =
        jobs.stream()
            .flatMap(row -> row.cells().stream())
            .filter(known::isName)
            .distinct()
            .map(PairHeadings::shape)
            .collect(Collectors.toSet());
    return remarks.stream()
        .flatMap(WORDS::splitToStream)
        .map(PairHeadings::shape)
        .allMatch(shapes::contains);
  }

  /** For a line that may speak of any of the jobs, as the title of a section does. */
  void refuseFailure(Line line) {
    if (applies() && says(FAILURE, line.text())) {
      throw known.source.error(
          line.number(),
          Text.quote(line.text())
              + " speaks of jobs that failed or did not finish; give --done only the finished ones,"
              + " without this line");
    }
  }

  /** A name may hold a word such as "error". */
  private String withoutNames(Row row) {
    String text = row.line().text();
    for (String cell : row.cells()) {
      text = known.isName(cell) && says(FAILURE, cell) ? text.replace(cell, " ") : text;
    }
    return text;
  }

  private Row withoutSuccess(Row row) {
    return new Row(
        row.line(),
        row.cells().stream()
            .filter(cell -> known.isMember(cell) || !SUCCESS.matcher(cell).matches())
            .toList());
  }

  /** Tells whether a row of a table counts, by the cells outside the columns of jobs and inputs. */
  Predicate<Row> finishedUnder(Table table, Collection<Integer> taken) {
    List<Predicate<Row>> tests =
        !applies()
            ? List.of()
            : table.columns().stream()
                .filter(column -> !taken.contains(column.index()))
                .map(this::test)
                .toList();
    return row -> {
      boolean finished = tests.stream().allMatch(test -> test.test(row));
      if (!finished) {
        passOver(row.line());
      }
      return finished;
    };
  }

  private Predicate<Row> test(Column marks) {
    String heading = marks.heading();
    int column = marks.index();
    if (heading.matches("(?i)errors?|exception")) {
      return row -> row.value(column).matches("(?i)|-|na|nan|none|null|no|false|0|\\d*\\.\\d+");
    }
    if (EXIT.matcher(heading).matches()) {
      return row -> NO.matcher(row.value(column)).matches();
    }
    if (!isHeading(heading)
        && marks.cells().stream()
            .noneMatch(cell -> SUCCESS.matcher(cell).matches() && !known.isName(cell))) {
      return row -> !FAILURE.matcher(row.cell(column)).matches() || known.isName(row.cell(column));
    }
    boolean yesOrNo = SUCCESS.matcher(heading).matches();
    return row -> {
      String cell = row.value(column);
      if (cell.isEmpty() || says(FAILURE, cell) || (yesOrNo && NO.matcher(cell).matches())) {
        return false;
      }
      if (SUCCESS.matcher(cell).matches()
          || (yesOrNo && (YES.matcher(cell).matches() || Dates.isDate(cell)))) {
        return true;
      }
      throw new InputException(
          "it is not clear whether the status "
              + Text.quote(cell)
              + " under "
              + Text.quote(heading)
              + " means finished; write done or failed there, or give --done only the finished"
              + " jobs, without that column");
    };
  }

  private void passOver(Line line) {
    known.omissions.add(line, "was passed over, as its status is failed or not finished");
  }
}
