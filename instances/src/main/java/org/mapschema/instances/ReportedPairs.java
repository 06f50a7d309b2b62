package org.mapschema.instances;

import com.google.common.primitives.Ints;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Tasks;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.pairs.PairReader;
import org.mapschema.instances.internal.read.pairs.PairSet;
import org.mapschema.instances.internal.read.schema.Jobs;
import org.mapschema.instances.internal.read.schema.SchemaFormats;
import org.mapschema.instances.internal.read.schema.SchemaRole;
import org.mapschema.instances.internal.write.Temporaries;

/** The merged output of a run, held against the required pairs. Its lines are not kept. */
public final class ReportedPairs {
  private final Instance instance;
  private final PairSet seen;
  private final PairSet seenAgain;
  private long lines;
  private long found;
  private long repeated;
  private long selfPairs;
  private long others;

  private ReportedPairs(Instance instance) {
    this.instance = instance;
    seen = new PairSet(instance.inputCount(), instance.whole().xCount());
    seenAgain = new PairSet(instance.inputCount(), instance.whole().xCount());
  }

  /**
   * Reads a pair a line, in either order, as {@link PairFiles} does. Of two names that X and Y both
   * have, the first is taken as X's. A pipe, or {@code -}, is saved in a temporary file meanwhile.
   */
  public static ReportedPairs read(Path path, Instance instance, ReadOptions options) {
    ReportedPairs reported = new ReportedPairs(instance);
    boolean standardInput = path.toString().equals("-");
    if (!standardInput
        && (Files.isRegularFile(path) || Files.isDirectory(path) || !Files.exists(path))) {
      reported.read(TextSource.of(path), options.settings());
      return reported;
    }
    String name = standardInput ? "standard input" : path.toString();
    Path saved = Temporaries.in(Path.of(System.getProperty("java.io.tmpdir")));
    try (Closeable unused = () -> Temporaries.discard(saved);
        InputStream in = standardInput ? System.in : Files.newInputStream(path)) {
      Files.copy(in, saved);
      reported.read(TextSource.of(name, saved), options.settings());
      return reported;
    } catch (IOException e) {
      throw new InputException(
          "cannot save "
              + name
              + " in "
              + saved.getParent()
              + ": "
              + FileErrors.reason(e)
              + "; give a file",
          e);
    }
  }

  private void read(TextSource source, ReadSettings settings) {
    Instance whole = instance.whole();
    if (!SideNames.arePrefixed(whole)) {
      PairReader.stream(source, whole, settings, this::add);
      return;
    }
    // The programs were given the names without their sides.
    IntFunction<String> own = SideNames.own(whole);
    Map<String, int[]> onSides = new LinkedHashMap<>();
    for (int i = 0; i < whole.inputCount(); i++) {
      for (String name : List.of(own.apply(i), whole.name(i))) {
        onSides.computeIfAbsent(name, unused -> new int[] {-1, -1})[i < whole.xCount() ? 0 : 1] = i;
      }
    }
    int[][] inputs = onSides.values().toArray(int[][]::new);
    PairReader.stream(
        source,
        Instance.a2a(1, new long[inputs.length]).withNames(List.copyOf(onSides.keySet())),
        settings,
        (a, b) -> {
          if (inputs[a][0] >= 0 && inputs[b][1] >= 0) {
            add(inputs[a][0], inputs[b][1]);
          } else if (inputs[b][0] >= 0 && inputs[a][1] >= 0) {
            add(inputs[b][0], inputs[a][1]);
          } else {
            add(Ints.max(inputs[a]), Ints.max(inputs[b]));
          }
        });
  }

  private void add(int a, int b) {
    lines++;
    if (a == b) {
      selfPairs++;
    } else if (!instance.mustMeet(a, b)) {
      others++;
    } else if (seen.add(a, b)) {
      found++;
    } else if (seenAgain.add(a, b)) {
      repeated++;
    }
  }

  /** The lines that hold a pair. */
  public long lines() {
    return lines;
  }

  /** The required pairs that no line has. */
  public long missing() {
    return instance.pairCount() - found;
  }

  /** The required pairs that several lines have. */
  public long repeated() {
    return repeated;
  }

  /** The lines that pair an input with itself. */
  public long selfPairs() {
    return selfPairs;
  }

  /** The other lines whose pair is not required. */
  public long others() {
    return others;
  }

  private boolean lacks(int a, int b) {
    return instance.mustMeet(a, b) && !seen.contains(a, b);
  }

  /** At most so many of the missing pairs, in ascending order. */
  public List<int[]> firstMissing(int most) {
    List<int[]> first = new ArrayList<>();
    for (int a = 0; first.size() < Math.min(most, missing()); a++) {
      for (int b : instance.pairs().partners(a)) {
        if (a < b && first.size() < most && !seen.contains(a, b)) {
          first.add(new int[] {a, b});
        }
      }
    }
    return first;
  }

  /**
   * The numbers of a plan's jobs that have a missing pair: in a task, if the plan has tasks, or
   * else as their own.
   */
  public List<Integer> jobsToRunAgain(Path plan, ReadOptions options) {
    Jobs jobs = SchemaFormats.read(plan, instance.whole(), options.settings(), SchemaRole.PLAN);
    if (missing() == 0) {
      return List.of();
    }
    if (jobs.tasks().isPresent()) {
      Tasks tasks = jobs.tasks().get();
      return tasks.all().stream()
          .filter(
              task -> lacksAny(tasks.list(task.left()), tasks.list(task.right()), (a, b) -> true))
          .map(Tasks.Task::job)
          .distinct()
          .toList();
    }
    if (jobs.balanced()) {
      throw new InputException(
          plan
              + " is a balanced plan, so its jobs' members do not show what they owned; give its"
              + " tasks");
    }
    Ownership ownership = new Ownership(instance, jobs.schema());
    int[][] homes =
        IntStream.range(0, instance.inputCount())
            .mapToObj(ownership::reducersOf)
            .toArray(int[][]::new);
    return IntStream.range(0, jobs.schema().reducerCount())
        .filter(
            r ->
                lacksAny(
                    jobs.schema().reducer(r),
                    jobs.schema().reducer(r),
                    (a, b) -> Ownership.firstCommon(homes[a], homes[b]) == r))
        .mapToObj(r -> jobs.numbers().isEmpty() ? r : jobs.numbers().get(r))
        .toList();
  }

  private interface Owned {
    boolean test(int a, int b);
  }

  private boolean lacksAny(int[] left, int[] right, Owned owned) {
    for (int a : left) {
      for (int b : right) {
        if (lacks(a, b) && owned.test(a, b)) {
          return true;
        }
      }
    }
    return false;
  }
}
