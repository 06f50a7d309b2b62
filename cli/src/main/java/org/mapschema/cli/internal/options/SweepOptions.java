package org.mapschema.cli.internal.options;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Baseline;
import org.mapschema.instances.Family;
import org.mapschema.instances.output.Text;
import org.mapschema.verification.compare.Shard;
import org.mapschema.verification.compare.Subject;
import org.mapschema.verification.compare.Sweep;
import picocli.CommandLine.Option;

/** The instances of a comparison: files, folders of them, the library, and generated sweeps. */
public final class SweepOptions {

  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,18})(?:(?:\\.\\.|-)(\\d{1,18})(?::([1-9]\\d{0,17}))?)?");

  @Option(names = Flags.LIBRARY, description = "The shipped library of solved instances.")
  boolean library;

  @Option(
      names = {"--families", Flags.FAMILY},
      split = ",",
      paramLabel = "FAMILY",
      description = "Generate a sweep from: ${COMPLETION-CANDIDATES}.")
  List<Family> families = new ArrayList<>();

  @Option(
      names = Flags.INPUTS,
      paramLabel = "RANGE",
      description = "A sweep's input counts, such as 5..9, 10..50:10 or 6,8 (default: 5..9).")
  @Nullable String inputs;

  @Option(
      names = Flags.CAPACITIES,
      paramLabel = "RANGE",
      description = "A sweep's capacities (default: --capacity, or else 100).")
  @Nullable String capacities;

  @Option(
      names = Flags.COUNT,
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
  public List<Subject> subjects(InstanceOptions input, long seed, Consumer<String> notices) {
    List<Subject> subjects = new ArrayList<>();
    boolean generated =
        !families.isEmpty() || inputs != null || capacities != null || count != null;
    if ((library || generated) && (input.pairs.areGiven() || input.fleet != null)) {
      throw new InputException(
          "--pairs, --done and --fleet do not apply to the library or to a sweep; generate can"
              + " write such instances");
    }
    if (input.namesOne()) {
      Instance instance = input.read(notices);
      subjects.add(
          Subject.of(
              input.paths().isEmpty()
                  ? instance.toString()
                  : input.paths().stream()
                      .map(Path::toString)
                      .collect(Collectors.joining(input.pairs.areGiven() ? " + " : " x ")),
              () -> instance));
    } else {
      input.files.forEach(path -> subjects.addAll(Subject.read(path, input.readOptions(notices))));
    }
    if (library) {
      Baseline.library().forEach(baseline -> subjects.add(Subject.of(baseline)));
    }
    if (generated) {
      subjects.addAll(sweep(input, seed).subjects());
    }
    if (subjects.isEmpty()) {
      throw new InputException(
          "name the instances: files or folders, --sizes, --library, or a sweep with --families and"
              + " --inputs");
    }
    return subjects;
  }

  public Shard shard() {
    Matcher parts =
        Pattern.compile("(\\d{1,9})/([1-9]\\d{0,8})").matcher(shard == null ? "1/1" : shard);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new InputException("--shard must be I/N with I from 1 to N, such as 2/8");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  private Sweep sweep(InstanceOptions input, long seed) {
    String fallback = input.capacity != null ? input.capacity.value().toPlainString() : "100";
    return new Sweep(
        families.isEmpty() ? List.of(Family.UNIFORM) : families,
        Longs.asList(numbers(Flags.INPUTS, inputs == null ? "5..9" : inputs)),
        Longs.asList(numbers(Flags.CAPACITIES, capacities != null ? capacities : fallback)),
        seed,
        count == null ? 3 : count);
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
                  .limit(Sweep.MOST_INSTANCES + 1L);
            })
        .toArray();
  }
}
