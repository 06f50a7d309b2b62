package org.mapschema.instances.internal.write;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.core.check.TaskVerdict;
import org.mapschema.core.check.TaskVerifier;
import org.mapschema.instances.internal.SideNames;

/** The table of tasks, with the lists that it names. */
public final class TaskFolder {
  public static final String TASKS = "tasks.tsv";

  /** A row for each job, which stays whole when the tasks of failed jobs are taken out. */
  public static final String JOBS = "jobs.tsv";

  /** The sizes and the sides, if some inputs are known only by their positions. */
  public static final String INPUTS = "inputs.tsv";

  /** The names of what it may write. */
  public static final Pattern NAMES = Pattern.compile("(?:tasks|jobs|inputs)\\.tsv|blocks|pairs");

  private final Instance instance;
  private final Tasks tasks;
  private final SortedMap<Integer, List<Tasks.Task>> jobs;
  private final IntFunction<String> ownName;

  private TaskFolder(Instance instance, Tasks tasks) {
    this.instance = instance;
    this.tasks = tasks;
    jobs = tasks.byJob();
    ownName = SideNames.own(instance.whole());
  }

  public static void requireWritable(Path folder, Instance instance) {
    NewFolder.requireWritable(folder, NAMES);
    JobFolder.requireOneLineEach(instance);
    if (instance.whole().pairs().isListed()) {
      NewFolder.requireNamesWithout(instance, "\t", "a tab, so a list of pairs cannot hold it");
    }
  }

  public static void write(Path folder, Instance instance, Tasks tasks) {
    requireWritable(folder, instance);
    TaskVerdict verdict = TaskVerifier.verify(instance, tasks);
    if (!verdict.valid()) {
      throw new InputException("the tasks are invalid: " + verdict.faults().get(0));
    }
    NewFolder.write(folder, new TaskFolder(instance, tasks)::fill);
  }

  private void fill(Path folder) throws IOException {
    if (instance.whole().pairs().isListed()) {
      writePairs(folder);
    } else {
      writeBlocks(folder);
    }
    writeJobs(folder);
    int[] unnamed =
        IntStream.range(0, instance.inputCount())
            .filter(i -> instance.name(i).equals(Integer.toString(i)))
            .toArray();
    if (unnamed.length > 0) {
      int xCount = instance.whole().xCount();
      writeTable(
          folder.resolve(INPUTS),
          "input\tsize\tside",
          Arrays.stream(unnamed)
              .mapToObj(
                  i ->
                      row(
                          i,
                          instance.inUserUnit(instance.size(i)).toPlainString(),
                          xCount == 0 ? "-" : i < xCount ? "x" : "y")));
    }
  }

  private void writeBlocks(Path folder) throws IOException {
    Temporaries.step(() -> Files.createDirectory(folder.resolve("blocks")));
    for (int list = 0; list < tasks.listCount(); list++) {
      NewFolder.writeLines(
          folder.resolve(block(list)), Arrays.stream(tasks.list(list)).mapToObj(ownName));
    }
    writeTable(
        folder.resolve(TASKS),
        "job\tleft\tright",
        tasks.all().stream().map(task -> row(task.job(), block(task.left()), block(task.right()))));
  }

  private static String block(int list) {
    return "blocks/" + list + ".txt";
  }

  private void writePairs(Path folder) throws IOException {
    Temporaries.step(() -> Files.createDirectory(folder.resolve("pairs")));
    for (Map.Entry<Integer, List<Tasks.Task>> job : jobs.entrySet()) {
      Stream.Builder<String> lines = Stream.builder();
      job.getValue()
          .forEach(
              task ->
                  tasks.forEachPair(
                      task, (a, b) -> lines.add(instance.name(a) + "\t" + instance.name(b))));
      NewFolder.writeLines(folder.resolve(pairs(job.getKey())), lines.build());
    }
    writeTable(
        folder.resolve(TASKS),
        "job\tpairs",
        jobs.keySet().stream().map(job -> row(job, pairs(job))));
  }

  private static String pairs(int job) {
    return "pairs/" + job + ".tsv";
  }

  private void writeJobs(Path folder) throws IOException {
    Schema schema = tasks.schema();
    long[] loads = schema.loads(instance);
    List<List<Tasks.Task>> all = List.copyOf(jobs.values());
    long[] capacities = instance.room().capacitiesFor(loads);
    writeTable(
        folder.resolve(JOBS),
        "job\tinputs\tpairs\tload\tcapacity",
        IntStream.range(0, loads.length)
            .mapToObj(
                r ->
                    row(
                        all.get(r).get(0).job(),
                        schema.groupsOf(r).length,
                        tasks.pairCount(all.get(r)),
                        instance.inUserUnit(loads[r]).toPlainString(),
                        instance.inUserUnit(capacities[r]).toPlainString())));
  }

  private static String row(Object... cells) {
    return Joiner.on('\t').join(cells);
  }

  private static void writeTable(Path file, String header, Stream<String> rows) throws IOException {
    NewFolder.writeLines(file, Stream.concat(Stream.of(header), rows));
  }
}
