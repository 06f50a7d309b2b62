package org.mapschema.instances.internal.read.schema;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.table.Table;
import org.mapschema.instances.internal.write.TaskFolder;
import org.mapschema.instances.output.Text;

/** A table of tasks, or those of its rows that finished. Its paths are relative to its folder. */
public final class TaskTable {
  private static final String GAP = "\"?[\\t,; ]+\"?";
  private static final String HEADER =
      "\"?job" + GAP + "(?:left" + GAP + "right|pairs)\\b[^\\r\\n]*\\s*";
  private static final String ROW = "\"?\\d+" + GAP + "(?:blocks/\\d+\\.txt|pairs/\\d+\\.tsv)";

  /**
   * A filter may have taken the header, or every row. Under such a header, names would be a schema.
   */
  private static final Pattern START =
      Pattern.compile("(?i)(?:" + HEADER + ")?" + ROW + "|" + HEADER + "\\z");

  private static final Pattern MARK = Pattern.compile("(?i)job-(\\d{1,9})\\.(done|failed)");

  private final Path file;
  private final Path folder;
  private final Members known;
  private final TaskLists lists;
  private final List<Tasks.Task> tasks = new ArrayList<>();
  private final Set<Integer> done = new HashSet<>();
  private final Set<Integer> failed = new HashSet<>();
  private final Set<Integer> passedOver = new HashSet<>();

  TaskTable(Path file, Members known) {
    this.file = file;
    this.known = known;
    folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    lists = new TaskLists(folder, known);
  }

  /** The table, if this is one or its folder. */
  public static Optional<Path> at(Path path) {
    return Files.isDirectory(path)
        ? Optional.of(path.resolve(TaskFolder.TASKS)).filter(Files::isRegularFile)
        : Optional.of(path)
            .filter(Files::isRegularFile)
            .filter(file -> !TextSource.of(file).isZip() && begins(TextSource.of(file)));
  }

  static boolean begins(TextSource source) {
    return START.matcher(source.start()).lookingAt();
  }

  /** Returns the jobs, and tells {@link Members} their tasks. */
  Schema read() {
    known.options.sources().accept(file);
    readMarks();
    Table table = table(TextSource.of(file));
    boolean ofPairs =
        table.headings().size() > 1
            ? table.headings().get(1).equalsIgnoreCase("pairs")
            : table.sample().stream().anyMatch(row -> row.cell(1).startsWith("pairs/"));
    Predicate<Row> finished =
        new JobStatus(known).finishedUnder(table, ofPairs ? List.of(0, 1) : List.of(0, 1, 2));
    table.forEachRow(
        row -> {
          int job = job(row);
          if (!finished.test(row)) {
            return;
          }
          if (!isMarkedFinished(job)) {
            if (passedOver.add(job)) {
              known.omissions.add(
                  "job " + job,
                  "was passed over, as it is marked as failed, or not marked as done");
            }
            return;
          }
          if (row.filledWidth() < (ofPairs ? 2 : 3)) {
            throw new InputException(
                "a task needs its job and " + (ofPairs ? "a list of pairs" : "two lists"));
          }
          tasks.addAll(
              ofPairs
                  ? lists.ofPairs(job, row.cell(1))
                  : List.of(lists.ofLists(job, row.cell(1), row.cell(2))));
        },
        known::omit);
    Path jobs = folder.resolve(TaskFolder.JOBS);
    if (Files.isRegularFile(jobs)) {
      known.options.sources().accept(jobs);
      table(TextSource.of(jobs)).forEachRow(this::job, (line, reason) -> {});
    }
    Tasks read = Tasks.of(lists.matched(), tasks);
    known.tasks = Optional.of(read);
    known.balanced = true;
    known.jobNumbers = List.copyOf(read.byJob().keySet());
    return read.schema();
  }

  static Table table(TextSource source) {
    source.requireLimits(SchemaFormats.MAX_LINES, Line.MAX_LENGTH);
    String first = Line.first(source, 1).stream().map(Line::text).findFirst().orElse("");
    int gap = CharMatcher.anyOf("\t,; ").indexIn(first.strip());
    Rows rows = new DelimitedText(source, gap < 0 ? '\t' : first.strip().charAt(gap));
    List<Row> sample = rows.sample();
    boolean headed = !sample.isEmpty() && !Amounts.isPlain(sample.get(0).cell(0));
    return new Table(
        source,
        rows,
        headed ? sample.get(0).cells() : List.of(),
        sample.subList(headed ? 1 : 0, sample.size()),
        sample.stream().mapToInt(Row::width).max().orElse(0));
  }

  /** New jobs are numbered after any that is seen, finished or not. */
  private int job(Row row) {
    if (!row.cell(0).matches("\\d{1,9}")) {
      throw new InputException(Text.quote(row.cell(0)) + " is not the number of a job");
    }
    int job = Integer.parseInt(row.cell(0));
    known.nextNumber = Math.max(known.nextNumber, job + 1);
    return job;
  }

  private void readMarks() {
    if (known.role != SchemaRole.FINISHED) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path other : files.sorted().toList()) {
        String name = other.getFileName().toString();
        Matcher mark = MARK.matcher(name);
        if (mark.matches()) {
          (mark.group(2).equalsIgnoreCase("done") ? done : failed)
              .add(Integer.parseInt(mark.group(1)));
        } else if (file.endsWith(TaskFolder.TASKS) && !TaskFolder.NAMES.matcher(name).matches()) {
          known.omissions.add(
              Text.quote(name), "was passed over; only job-N.done and job-N.failed mark a job");
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + folder + ": " + FileErrors.reason(e), e);
    }
  }

  private boolean isMarkedFinished(int job) {
    return !failed.contains(job) && (done.isEmpty() || done.contains(job));
  }
}
