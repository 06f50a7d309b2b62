package org.mapschema.instances;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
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
   * @param finished jobs that finished, or rows of a table of owners, which stand for just their
   *     pairs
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
    return Streams.findLast(plans.stream()).map(Jobs::schema);
  }

  /** What is left if each job reported every pair that met in it. */
  public Instance afterMeetings() {
    return reported(
        instance.withDone(finished.stream().map(Jobs::schema).toArray(Schema[]::new)),
        finished.stream().allMatch(Jobs::ownAllTheyHold)
            ? ""
            : ", if each reported every pair that met in it; if only those that it owns, give the"
                + " plan to --from, and solve with --owners");
  }

  /**
   * What is left if each job reported only the pairs that it owns. A notice names each file of
   * whose jobs that cannot be known.
   */
  public Instance afterOwners() {
    return reported(new OwnedPairs(instance, finished, plans, notices).left(), "");
  }

  private Instance reported(Instance left, String condition) {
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
