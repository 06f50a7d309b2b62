package org.mapschema.cli;

import com.google.common.base.Splitter;
import com.google.common.math.LongMath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Baseline;
import org.mapschema.instances.Family;
import org.mapschema.instances.InstanceFiles;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.output.Text;
import org.mapschema.verification.compare.Subject;
import picocli.CommandLine.Option;

/** The instances of a comparison: files, folders of them, the library, and generated sweeps. */
final class SweepOptions {
  private static final int MOST_INSTANCES = 10_000_000;
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,18})(?:(?:\\.\\.|-)(\\d{1,18})(?::([1-9]\\d{0,17}))?)?");

  @Option(names = "--library", description = "The shipped library of solved instances.")
  boolean library;

  @Option(
      names = {"--families", "--family"},
      split = ",",
      paramLabel = "FAMILY",
      description = "Generate a sweep from: ${COMPLETION-CANDIDATES}.")
  List<Family> families = new ArrayList<>();

  @Option(
      names = "--inputs",
      paramLabel = "RANGE",
      description = "A sweep's input counts, such as 5..9, 10..50:10 or 6,8 (default: 5..9).")
  @Nullable String inputs;

  @Option(
      names = "--capacities",
      paramLabel = "RANGE",
      description = "A sweep's capacities (default: --capacity, or else 100).")
  @Nullable String capacities;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "A sweep's instances for each setting, with seeds from --seed (default: 3).")
  @Nullable Integer count;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Take every Nth instance, starting with the Ith; I is from 1 to N, or from 0 to N-1.")
  @Nullable String shard;

  /** All the instances, of every shard, in a fixed order. */
  List<Subject> subjects(InstanceOptions input, long seed, Consumer<String> notices) {
    List<Subject> subjects = new ArrayList<>();
    if (input.isInline()) {
      Instance instance = input.read(notices);
      subjects.add(
          Subject.of(
              input.paths().isEmpty()
                  ? instance.toString()
                  : input.paths().stream().map(Path::toString).collect(Collectors.joining(" x ")),
              () -> instance));
    }
    input.files.forEach(path -> addFiles(path, input.readOptions(notices), subjects));
    if (library) {
      Baseline.library().forEach(baseline -> subjects.add(Subject.of(baseline)));
    }
    if (!families.isEmpty() || inputs != null || capacities != null || count != null) {
      addSweep(input, seed, subjects);
    }
    if (subjects.isEmpty()) {
      throw new InputException(
          "name the instances: files or folders, --sizes, --library, or a sweep with --families and"
              + " --inputs");
    }
    return subjects;
  }

  /** The positions that this shard takes. */
  int[] positions(int total) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard == null ? "1/1" : shard);
    int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
    int shards = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (shards < 1 || index > shards) {
      throw new InputException("--shard must be I/N with I from 1 to N, such as 2/8");
    }
    // Shard 0 is shard N, so job arrays that count from 0 or from 1 both cover everything.
    return IntStream.range(0, total)
        .filter(position -> (position + 1) % shards == index % shards)
        .toArray();
  }

  /**
   * A folder with JSON files in it is a folder of instances; any other is one instance, as
   * elsewhere.
   */
  private static void addFiles(Path path, ReadOptions options, List<Subject> subjects) {
    List<Path> instances = Files.isDirectory(path) ? jsonFilesIn(path) : List.of();
    for (Path file : instances.isEmpty() ? List.of(path) : instances) {
      // Reading everything first finds a bad file before hours are spent on the others.
      if (file.toString().endsWith(".jsonl")) {
        List<Instance> lines = InstanceFiles.readLines(file, options);
        for (int i = 0; i < lines.size(); i++) {
          Instance instance = lines.get(i);
          subjects.add(Subject.of(file + "#" + (i + 1), () -> instance));
        }
      } else {
        Instance instance = InstanceFiles.read(file, options);
        subjects.add(Subject.of(file.toString(), () -> instance));
      }
    }
  }

  private static List<Path> jsonFilesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file)
                      && file.getFileName().toString().matches("[^.].*\\.json(\\.gz)?"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("cannot read all of " + folder + ": " + e.getMessage(), e);
    }
  }

  private void addSweep(InstanceOptions input, long seed, List<Subject> subjects) {
    List<Family> drawn = families.isEmpty() ? List.of(Family.UNIFORM) : families;
    long[] inputCounts = numbers("--inputs", inputs == null ? "5..9" : inputs);
    long[] qs =
        numbers(
            "--capacities",
            capacities != null
                ? capacities
                : input.capacity != null ? input.capacity.value().toPlainString() : "100");
    int seeds = count == null ? 3 : count;
    if (seeds < 1
        || LongMath.saturatedMultiply(
                (long) drawn.size() * seeds, (long) inputCounts.length * qs.length)
            > MOST_INSTANCES) {
      throw new InputException("a sweep has from 1 to " + MOST_INSTANCES + " instances");
    }
    for (Family family : drawn) {
      for (long m : inputCounts) {
        for (long q : qs) {
          Family.requireShape(m, q);
          LongStream.range(0, seeds)
              .map(i -> seed + i)
              .forEach(
                  each ->
                      subjects.add(
                          Subject.of(
                              family.label((int) m, q, each),
                              () -> family.generate((int) m, q, each))));
        }
      }
    }
  }

  private static long[] numbers(String option, String ranges) {
    return Splitter.on(',')
        .trimResults()
        .splitToStream(ranges)
        .flatMapToLong(
            range -> {
              Matcher parts = RANGE.matcher(range);
              long first = parts.matches() ? Long.parseLong(parts.group(1)) : -1;
              long last =
                  first < 0 || parts.group(2) == null ? first : Long.parseLong(parts.group(2));
              if (first < 0 || last < first) {
                throw new InputException(
                    option
                        + " takes integers and ranges such as 6,8 or 5..9 or 10..50:10, not "
                        + Text.quote(range));
              }
              long step = parts.group(3) == null ? 1 : Long.parseLong(parts.group(3));
              return LongStream.iterate(first, n -> n <= last, n -> n + step)
                  .limit(MOST_INSTANCES + 1L);
            })
        .toArray();
  }
}
