package org.mapschema.instances.internal.read.schema;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.write.JobFolder;
import org.mapschema.instances.output.Text;

/** A folder of jobs, with one member list for each reducer. */
final class SchemaFolder {
  private static final Pattern JOB = Pattern.compile("job-(0|[1-9]\\d{0,8})\\.(.*)");

  private final Path folder;
  private final Members known;
  private final FormerInputs former;
  private final SortedMap<Integer, Path> jobs = new TreeMap<>();

  SchemaFolder(Path folder, Members known) {
    this.folder = folder;
    this.known = known;
    former = new FormerInputs(known);
  }

  Schema read() {
    list();
    if (!known.partial && !known.balanced && !jobs.isEmpty() && jobs.lastKey() >= jobs.size()) {
      known.omissions.add(
          "the jobs' numbers", "have gaps; messages count the lists that are there, from 0");
    }
    known.jobNumbers = List.copyOf(jobs.keySet());
    Set<String> x = known.isYUnnamed() ? side("x") : Set.of();
    // A number among the names of X must not pass for a position in Y.
    Set<String> names =
        known.instance.hasNames() && known.options.indexBase().isEmpty() ? x : Set.of();
    Schema lists = Schema.of(jobs.values().stream().map(job -> members(job, names)).toList());
    if (known.isYUnnamed()) {
      noteSides(x);
    }
    try {
      return former.matched(lists.members(), lists.ends());
    } catch (InputException e) {
      throw new InputException(folder + ": " + e.getMessage(), e);
    }
  }

  private void list() {
    Set<Integer> failed = new HashSet<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        Matcher job = JOB.matcher(name);
        if (job.matches() && job.group(2).matches("(?:[xy]\\.)?txt")) {
          known.options.sources().accept(file);
          if (job.group(2).equals("txt")) {
            jobs.put(Integer.parseInt(job.group(1)), file);
          }
        } else if (job.matches()
            && known.role == SchemaRole.FINISHED
            && job.group(2).matches("(?i)(?:txt\\.)?failed")) {
          failed.add(Integer.parseInt(job.group(1)));
          known.omissions.add(Text.quote(name), "marks its job as failed, so that was passed over");
        } else if (name.equals(JobFolder.BALANCED)) {
          known.balanced = true;
        } else if (!name.equals(JobFolder.CAPACITIES)) {
          known.omissions.add(Text.quote(name), "was passed over as no job's list");
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + folder + ": " + FileErrors.reason(e), e);
    }
    if (jobs.isEmpty()
        && known.instance.pairCount() > 0
        && !(known.partial && known.omissions.isEmpty())) {
      throw new InputException(
          folder + " holds no member lists, which are named job-0.txt, job-1.txt and so on");
    }
    known.nextNumber = jobs.isEmpty() ? 0 : jobs.lastKey() + 1;
    jobs.keySet().removeAll(failed);
  }

  private int[] members(Path list, Set<String> surelyNames) {
    return names(list, known).stream()
        .mapToInt(
            name ->
                former.number(
                    new FormerInputs.Input(
                        surelyNames.contains(name) ? -1 : position(name), name, null)))
        .toArray();
  }

  /** X had room for all that its lists name, and ended before any position in those of Y. */
  private void noteSides(Set<String> x) {
    side("y").stream()
        .mapToInt(SchemaFolder::position)
        .filter(position -> position >= 0)
        .min()
        .ifPresent(
            firstOfY -> {
              former.wasInY(firstOfY);
              former.wasInX(
                  Math.max(
                      x.size() - 1,
                      known.instance.hasNames()
                          ? -1
                          : x.stream().mapToInt(SchemaFolder::position).max().orElse(-1)));
            });
  }

  private Set<String> side(String side) {
    return jobs.keySet().stream()
        .map(job -> folder.resolve("job-" + job + "." + side + ".txt"))
        .filter(Files::exists)
        .flatMap(list -> names(list, known).stream())
        .collect(Collectors.toSet());
  }

  static int position(String name) {
    return Amounts.isPlain(name) ? Objects.requireNonNullElse(Ints.tryParse(name), -1) : -1;
  }

  /** Each line is a name as it stands, even one that would be a comment or a rule elsewhere. */
  static List<String> names(Path file, Members known) {
    TextSource list = TextSource.of(file);
    list.requireLimits(SizeList.MAX_INPUTS, SchemaFormats.MAX_LINE_LENGTH);
    return list.read(
        reader ->
            reader
                .lines()
                .map(line -> known.isName(line) ? line : Line.PADDING.trimFrom(line))
                .filter(name -> !name.isEmpty())
                .toList());
  }
}
