package org.mapschema.benchmarks.differential;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.InProcess;
import org.mapschema.core.Problem;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.output.Json;

/**
 * Drives the command line as a user would: it plans, reads each output back, lets jobs fail,
 * changes the list and resumes, and then holds the pairs reported against the pairs required.
 */
final class Campaign {
  private static final int RUNS = 3;
  private static final Pattern CANNOT_KNOW =
      Pattern.compile("X has grown|position Y began|may count other inputs");

  /** The forms in which a plan, and the part of it that finished, can be kept. */
  private enum Form {
    RESULT,
    COMPACT,
    TABLE,
    LINES,
    FOLDER,
    OWNERS
  }

  /**
   * Ends a campaign, with what was wrong or with nothing if the command said that it cannot know.
   */
  private static final class End extends RuntimeException {
    private static final long serialVersionUID = 1;

    End(String fault) {
      super(fault);
    }
  }

  private final Random random;
  private final Path folder;
  private final Multiset<String> tally;
  private final Project project;
  private final boolean byOwners;
  private final boolean byTasks;
  private final Set<Integer> jobNumbers = new HashSet<>();
  private final Multiset<Set<Integer>> reported = HashMultiset.create();
  private final List<String> earlier = new ArrayList<>();
  private final List<String> log = new ArrayList<>();

  /**
   * Whether the positions of an unnamed Y have moved since a file was kept that does not show it.
   */
  private boolean shifted;

  /** If so, two jobs may have become equal, and a pair may be reported again. */
  private boolean shrunk;

  private boolean onlyResults = true;

  private Campaign(Random random, Path folder, Multiset<String> tally) {
    this.random = random;
    this.folder = folder;
    this.tally = tally;
    project = new Project(random);
    byOwners = random.nextInt(4) > 0;
    // A list of pairs cannot hold the odd name with a tab.
    byTasks =
        byOwners
            && random.nextInt(3) == 0
            && (project.problem != Problem.PAIRS || project.naming != Project.Naming.ODD);
  }

  /** The fault and the commands that led to it, if there is one; their files are then kept. */
  static Optional<String> examine(Random random, Multiset<String> tally) {
    try {
      Campaign campaign =
          new Campaign(random, Files.createTempDirectory("mapschema-campaign"), tally);
      try {
        campaign.conduct();
      } catch (End end) {
        if (!"".equals(end.getMessage())) {
          return Optional.of(end.getMessage() + "\n" + String.join("\n", campaign.log));
        }
        tally.add("campaigns ended by a warning or a question");
      }
      MoreFiles.deleteRecursively(campaign.folder, RecursiveDeleteOption.ALLOW_INSECURE);
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void conduct() throws IOException {
    for (int run = 1; run <= RUNS; run++) {
      Path here = Files.createDirectory(folder.resolve("run-" + run));
      if (byTasks) {
        runTasks(here, run == RUNS);
      } else {
        run(here, run == RUNS);
      }
      if (run < RUNS) {
        change();
      }
    }
    for (Set<Integer> pair : project.required()) {
      if (reported.count(pair) == 0
          || (byOwners && reported.count(pair) > 1 && (byTasks || !shrunk))) {
        throw new End(
            "the pair of the ids "
                + pair
                + " among "
                + project.items
                + " was reported "
                + reported.count(pair)
                + " times");
      }
    }
    tally.add(
        byTasks
            ? "campaigns with tasks"
            : byOwners ? "campaigns with owners" : "campaigns without owners");
  }

  private void change() {
    int xCount = project.xCount();
    int count = project.items.size();
    if (random.nextInt(6) == 0) {
      project.shrink();
    }
    shrunk |= project.items.size() < count;
    if (random.nextBoolean()) {
      project.grow();
    }
    if (random.nextBoolean()) {
      project.reorder();
    }
    shifted |=
        !onlyResults
            && project.xCount() > xCount
            && !project.isNamed(project.items.get(project.items.size() - 1));
  }

  private void run(Path here, boolean last) throws IOException {
    List<String> room = project.room();
    List<String> instance = project.options(here, room);
    Form form = Form.values()[random.nextInt(Form.values().length)];
    Path out =
        here.resolve(
            switch (form) {
              case TABLE -> "plan.csv";
              case LINES -> "plan.txt";
              default -> "plan.json";
            });
    onlyResults &= form == Form.RESULT || form == Form.COMPACT;
    Path plan = form == Form.FOLDER ? here.resolve("jobs") : out;
    Path owners = here.resolve("owners.csv");
    List<String> solve =
        new ArrayList<>(
            List.of(
                "--algorithm",
                "heuristic",
                "--threads",
                "1",
                "--iterations",
                "" + random.nextInt(1, 300),
                "--time-limit",
                "100ms",
                "--seed",
                "" + random.nextInt(100),
                "--out",
                out.toString()));
    solve.addAll(
        form == Form.COMPACT
            ? List.of("--compact")
            : form == Form.FOLDER ? List.of("--jobs", plan.toString()) : List.of());
    solve.addAll(byOwners ? List.of("--owners", owners.toString()) : List.of());
    List<String> resumed = Stream.concat(instance.stream(), earlier.stream()).toList();
    Map<String, @Nullable Object> result = command("solve", resumed, solve);
    List<Project.Item> planned = List.copyOf(project.items);
    List<List<Integer>> jobs = jobs(result);

    project.reorder();
    Path again = Files.createDirectory(here.resolve("reordered"));
    List<String> reordered = new ArrayList<>(project.options(again, room));
    reordered.addAll(byOwners ? earlier : withoutPlans());
    if (!Objects.equals(
        command("verify", reordered, List.of("--schema", plan.toString())).get("cost"),
        result.get("cost"))) {
      throw new End("the plan reads back with another cost");
    }

    Set<Integer> finished =
        IntStream.range(0, jobs.size())
            .filter(job -> last || random.nextInt(3) > 0)
            .boxed()
            .collect(Collectors.toSet());
    report(planned, jobs, finished, owners);
    Path done = here.resolve("finished");
    if (form == Form.OWNERS && byOwners) {
      keepRows(owners, done, finished);
      earlier.addAll(List.of("--done", done.toString()));
    } else {
      keep(form, plan, done, jobs, finished, result);
      earlier.addAll(List.of("--done", done.toString(), "--from", plan.toString()));
    }
  }

  private void runTasks(Path here, boolean last) throws IOException {
    List<String> room =
        random.nextInt(3) == 0 ? List.of("--workers", "" + random.nextInt(1, 9)) : project.room();
    List<String> instance =
        Stream.concat(project.options(here, room).stream(), earlier.stream()).toList();
    Path tasks = here.resolve("tasks");
    Map<String, @Nullable Object> result =
        command(
            "solve",
            instance,
            List.of(
                "--algorithm=heuristic",
                "--threads=1",
                "--iterations=20",
                "--time-limit=100ms",
                "--tasks=" + tasks));
    if (!Objects.equals(
        command("verify", instance, List.of("--tasks=" + tasks)).get("cost"), result.get("cost"))) {
      throw new End("the tasks read back with another cost");
    }
    TaskRun run = new TaskRun(tasks, project);
    Set<Integer> failed = new HashSet<>();
    run.pairs.forEach(
        (job, pairs) -> {
          if (!jobNumbers.add(job)) {
            throw new End("job " + job + " has the number of an earlier one");
          }
          if (last || random.nextInt(3) > 0) {
            reported.addAll(pairs);
          } else {
            failed.add(job);
          }
        });
    earlier.addAll(List.of("--done", run.without(failed, random.nextBoolean()).toString()));
    earlier.addAll(random.nextBoolean() ? List.of("--from", tasks.toString()) : List.of());
  }

  private List<String> withoutPlans() {
    return Lists.partition(earlier, 2).stream()
        .filter(option -> option.get(0).equals("--done"))
        .flatMap(List::stream)
        .toList();
  }

  private void report(
      List<Project.Item> planned, List<List<Integer>> jobs, Set<Integer> finished, Path owners)
      throws IOException {
    if (!byOwners) {
      finished.forEach(
          job ->
              Sets.combinations(
                      jobs.get(job).stream()
                          .map(input -> planned.get(input).id())
                          .collect(Collectors.toSet()),
                      2)
                  .forEach(reported::add));
      return;
    }
    for (String row : Iterables.skip(Files.readAllLines(owners), 1)) {
      List<Integer> cells =
          Splitter.on(',').splitToStream(row).limit(3).map(Integer::valueOf).toList();
      if (!jobs.get(cells.get(0)).containsAll(cells.subList(1, 3))) {
        throw new End("a job lacks the pair that it owns: " + row);
      }
      if (finished.contains(cells.get(0))) {
        reported.add(Set.of(planned.get(cells.get(1)).id(), planned.get(cells.get(2)).id()));
      }
    }
  }

  /** Takes the failed jobs out of a copy of the plan. */
  private static void keep(
      Form form,
      Path plan,
      Path done,
      List<List<Integer>> jobs,
      Set<Integer> finished,
      Map<String, @Nullable Object> result)
      throws IOException {
    switch (form) {
      case TABLE -> keepRows(plan, done, finished);
      case LINES -> Files.write(done, picked(Files.readAllLines(plan), finished));
      case FOLDER -> {
        Files.createDirectory(done);
        for (int job : finished) {
          for (String ending : List.of(".txt", ".x.txt", ".y.txt")) {
            if (Files.exists(plan.resolve("job-" + job + ending))) {
              Files.copy(plan.resolve("job-" + job + ending), done.resolve("job-" + job + ending));
            }
          }
        }
      }
      default -> {
        Map<String, @Nullable Object> edited = new LinkedHashMap<>(result);
        edited.put(
            form == Form.COMPACT ? "groupedReducers" : "reducers",
            picked(form == Form.COMPACT ? lists(result, "groupedReducers") : jobs, finished));
        Files.writeString(done, Json.text(edited));
      }
    }
  }

  private static <T> List<T> picked(List<T> all, Set<Integer> places) {
    return places.stream().sorted().map(all::get).toList();
  }

  private static void keepRows(Path table, Path done, Set<Integer> finished) throws IOException {
    Files.write(
        done,
        Files.readAllLines(table).stream()
            .filter(
                row ->
                    row.startsWith("reducer")
                        || finished.contains(Integer.valueOf(row.substring(0, row.indexOf(',')))))
            .toList());
  }

  private static List<List<Integer>> jobs(Map<String, @Nullable Object> result) {
    if (result.containsKey("reducers")) {
      return lists(result, "reducers");
    }
    List<List<Integer>> groups = lists(result, "groups");
    return lists(result, "groupedReducers").stream()
        .map(job -> job.stream().flatMap(group -> groups.get(group).stream()).toList())
        .toList();
  }

  private static List<List<Integer>> lists(Map<String, @Nullable Object> result, String key) {
    return ((List<?>) requireNonNull(result.get(key)))
        .stream()
            .map(
                list ->
                    ((List<?>) list)
                        .stream().map(number -> ((BigDecimal) number).intValueExact()).toList())
            .toList();
  }

  private Map<String, @Nullable Object> command(
      String name, List<String> instance, List<String> more) {
    List<String> words =
        Stream.of(List.of(name, "--json"), instance, more).flatMap(List::stream).toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        InProcess.run(
            new PrintWriter(out), new PrintWriter(err, true), words.toArray(String[]::new));
    log.add("mapschema " + String.join(" ", words) + "\n" + err);
    tally.add("commands");
    // Positions alone cannot show that X has grown, and the command must say so.
    if (shifted && CANNOT_KNOW.matcher(err.toString()).find()) {
      throw new End("");
    }
    // Lines that keep one input each could as well be names with a remark.
    if (shrunk && exit == 2 && err.toString().contains("that has left the list")) {
      throw new End("");
    }
    // Names that are numbers, in another order than they were written in, can pass for parameters.
    if (exit == 2
        && project.naming == Project.Naming.NUMBERS
        && err.toString().matches("(?s).*give --schema-(?:header|layout).*")) {
      throw new End("");
    }
    if (exit != 0) {
      throw new End("exit " + exit + " " + out);
    }
    return JsonReader.object(out.toString(), "the output");
  }
}
