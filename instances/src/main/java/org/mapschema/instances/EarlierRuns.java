package org.mapschema.instances;

import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.schema.Jobs;
import org.mapschema.instances.internal.read.schema.OwnedPairs;
import org.mapschema.instances.internal.read.schema.SchemaFormats;
import org.mapschema.instances.internal.read.schema.SchemaRole;

/**
 * The finished jobs of earlier runs and the plans that they came from, and the pairs that they
 * leave.
 */
public final class EarlierRuns {
  private static final String BY_TASKS =
      "give --done its tasks, or the finished rows of its table of owners";

  private final Instance instance;
  private final List<Jobs> finished;
  private final List<Jobs> plans;
  private final Consumer<String> notices;

  private EarlierRuns(
      Instance instance, List<Jobs> finished, List<Jobs> plans, Consumer<String> notices) {
    this.instance = instance;
    this.finished = finished;
    this.plans = plans;
    this.notices = notices;
  }

  /**
   * Reads files or folders in any layout, and matches them to the instance's inputs.
   *
   * @param finished jobs that finished, or tasks or rows of a table of owners, which stand for just
   *     their pairs
   * @param plans none, or the whole plan of each run, in the order of the finished jobs
   */
  public static EarlierRuns read(
      Instance instance, List<Path> finished, List<Path> plans, ReadOptions options) {
    ReadSettings settings = options.settings();
    return new EarlierRuns(
        instance,
        finished.stream()
            .map(path -> SchemaFormats.read(path, instance.whole(), settings, SchemaRole.FINISHED))
            .toList(),
        plans.stream()
            .map(path -> SchemaFormats.read(path, instance.whole(), settings, SchemaRole.PLAN))
            .toList(),
        settings.notices());
  }

  /** The last plan, from whose unfinished jobs a search can start. */
  public Optional<Schema> lastPlan() {
    return Streams.findLast(plans.stream())
        .map(plan -> plan.tasks().map(this::unfinished).orElse(plan.schema()));
  }

  /** Whichever jobs also hold a task's inputs, it is its own job that is still needed. */
  private Schema unfinished(Tasks plan) {
    Set<List<Object>> ran =
        finishedTasks()
            .flatMap(tasks -> tasks.all().stream().map(task -> identity(tasks, task)))
            .collect(Collectors.toSet());
    return plan.where(task -> !ran.contains(identity(plan, task))).schema();
  }

  private static List<Object> identity(Tasks tasks, Tasks.Task task) {
    return List.of(
        task.isWithin(),
        Ints.asList(tasks.list(task.left())),
        Ints.asList(tasks.list(task.right())));
  }

  private Stream<Tasks> finishedTasks() {
    return finished.stream().flatMap(file -> file.tasks().stream());
  }

  private static List<Jobs> withoutTasks(List<Jobs> files) {
    return files.stream().filter(file -> file.tasks().isEmpty()).toList();
  }

  /** One more than the number of any job that the files know of, finished or not. */
  public int nextJobNumber() {
    return Stream.concat(finished.stream(), plans.stream())
        .mapToInt(Jobs::nextNumber)
        .max()
        .orElse(0);
  }

  /** What is left if each job reported every pair that met in it, or else those of its tasks. */
  public Instance afterMeetings() {
    List<Jobs> lists = withoutTasks(finished);
    return reported(
        instance.withDone(lists.stream().map(Jobs::schema).toArray(Schema[]::new)),
        lists.stream().allMatch(Jobs::ownAllTheyHold)
            ? ""
            : ", if each reported every pair that met in it; if only those that it owns, "
                + (balanced().isPresent()
                    ? BY_TASKS
                    : "give the plan to --from, and solve with --owners"));
  }

  /**
   * What is left if each job reported only the pairs that it owns. A notice names each file of
   * whose jobs that cannot be known.
   *
   * @throws InputException for the member lists of a balanced plan, which do not show the owners
   */
  public Instance afterOwners() {
    balanced()
        .ifPresent(
            file -> {
              throw new InputException(
                  file.source()
                      + " is a balanced plan, so its jobs' members do not show what they owned; "
                      + BY_TASKS);
            });
    return reported(
        new OwnedPairs(instance, withoutTasks(finished), withoutTasks(plans), notices).left(), "");
  }

  /** A balanced plan of which member lists may be among the finished jobs. */
  private Optional<Jobs> balanced() {
    return withoutTasks(finished).stream().allMatch(Jobs::owned)
        ? Optional.empty()
        : Stream.concat(
                withoutTasks(finished).stream(),
                finishedTasks().findAny().isPresent()
                    ? withoutTasks(plans).stream()
                    : plans.stream())
            .filter(Jobs::balanced)
            .findFirst();
  }

  private Instance reported(Instance afterLists, String condition) {
    Instance left = afterLists;
    for (Tasks tasks : finishedTasks().toList()) {
      left = left.withTasksDone(tasks);
    }
    long jobs =
        finished.stream()
            .filter(file -> !file.owned())
            .mapToLong(file -> file.schema().reducerCount())
            .sum();
    long rows =
        finished.stream().filter(Jobs::owned).mapToLong(file -> file.schema().reducerCount()).sum();
    String what =
        (jobs > 0 || rows == 0 ? Plural.of(jobs, "finished job") : "")
            + (jobs > 0 && rows > 0 ? " and " : "")
            + (rows > 0 ? Plural.of(rows, "reported pair") : "");
    notices.accept(
        what
            + (jobs + rows == 1 ? " leaves " : " leave ")
            + left.pairCount()
            + " of the "
            + Plural.of(instance.pairCount(), "pair")
            + condition);
    return left;
  }
}
