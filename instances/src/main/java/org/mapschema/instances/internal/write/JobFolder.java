package org.mapschema.instances.internal.write;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.output.Documents;

/** A member list for each reducer. */
public final class JobFolder {
  /** The table of the capacity that each job needs. */
  public static final String CAPACITIES = "capacities.tsv";

  /** The note that the owners of the pairs do not follow from the lists. */
  public static final String BALANCED = "balanced.txt";

  /** The names of the files that it may write. */
  public static final Pattern NAMES =
      Pattern.compile(
          "job-\\d+(?:\\.[xy])?\\.txt|"
              + Pattern.quote(CAPACITIES)
              + "|"
              + Pattern.quote(BALANCED));

  private final Instance instance;
  private final Schema schema;
  private final List<String> jobs;

  private JobFolder(Instance instance, Schema schema, IntStream numbers) {
    this.instance = instance;
    this.schema = schema;
    jobs = numbers.mapToObj(number -> "job-" + number).toList();
  }

  public static void requireWritable(Path folder, Instance instance) {
    NewFolder.requireWritable(folder, NAMES);
    requireOneLineEach(instance);
  }

  static void requireOneLineEach(Instance instance) {
    NewFolder.requireNamesWithout(
        instance, "\n\r", "a line break, so a member list cannot hold it");
  }

  public static void write(Path folder, Instance instance, Schema schema) {
    requireWritable(folder, instance);
    NewFolder.write(
        folder, new JobFolder(instance, schema, IntStream.range(0, schema.reducerCount()))::fill);
  }

  public static void write(Path folder, Instance instance, Tasks tasks) {
    requireWritable(folder, instance);
    NewFolder.write(
        folder,
        temporary -> {
          new JobFolder(
                  instance, tasks.schema(), tasks.byJob().keySet().stream().mapToInt(job -> job))
              .fill(temporary);
          NewFolder.writeLines(
              temporary.resolve(BALANCED),
              Stream.of(
                  "These jobs are balanced: only their tasks, or their table of owners, say which"
                      + " job owns a pair."));
        });
  }

  private void fill(Path folder) throws IOException {
    Instance whole = instance.whole();
    IntFunction<String> ownName = SideNames.own(whole);
    for (int r = 0; r < jobs.size(); r++) {
      int[] members = schema.reducer(r);
      NewFolder.writeLines(
          folder.resolve(jobs.get(r) + ".txt"), Arrays.stream(members).mapToObj(instance::name));
      if (whole.problem() == Problem.X2Y) {
        NewFolder.writeLines(
            folder.resolve(jobs.get(r) + ".x.txt"),
            Arrays.stream(members).filter(i -> i < whole.xCount()).mapToObj(ownName));
        NewFolder.writeLines(
            folder.resolve(jobs.get(r) + ".y.txt"),
            Arrays.stream(members).filter(i -> i >= whole.xCount()).mapToObj(ownName));
      }
    }
    Optional<List<BigDecimal>> capacities = Documents.capacities(instance, schema);
    if (capacities.isPresent()) {
      long[] loads = schema.loads(instance);
      NewFolder.writeLines(
          folder.resolve(CAPACITIES),
          Stream.concat(
              Stream.of("job\tload\tcapacity"),
              IntStream.range(0, loads.length)
                  .mapToObj(
                      r ->
                          String.join(
                              "\t",
                              jobs.get(r) + ".txt",
                              instance.inUserUnit(loads[r]).toPlainString(),
                              capacities.get().get(r).toPlainString()))));
    }
  }
}
