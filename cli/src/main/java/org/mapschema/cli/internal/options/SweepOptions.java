package org.mapschema.cli.internal.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Baseline;
import org.mapschema.verification.compare.ReferenceTime;
import org.mapschema.verification.compare.Shard;
import org.mapschema.verification.compare.Subject;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The instances of a comparison: files, folders of them, the library, and generated sweeps. */
public final class SweepOptions {

  /**
   * Up to so many inputs an optimum is worth the whole time limit; in a study of growth, only while
   * that is hardly needed.
   */
  private static final int OFTEN_PROVED = 24;

  private static final int PROVED_AT_ONCE = 12;

  @Option(names = Flags.LIBRARY, description = "The shipped library of solved instances.")
  public boolean library;

  @Mixin StudyOptions study = new StudyOptions();

  @Option(
      names = "--reference-time",
      paramLabel = "TIME",
      description =
          "The time to look for each optimum (default: --time-limit; among many large instances, as"
              + " long as the algorithms took).")
  @Nullable Duration referenceTime;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Take every Nth instance, starting with the Ith; I is from 1 to N, or from 0 to N-1.")
  @Nullable String shard;

  /** All the instances, of every shard, in a fixed order. */
  public List<Subject> subjects(InstanceOptions input, long seed, Consumer<String> notices) {
    List<Subject> subjects = new ArrayList<>();
    boolean generated = study.isGiven();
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
      Optional<String> capacity =
          Optional.ofNullable(input.capacity).map(given -> given.value().toPlainString());
      subjects.addAll(
          study.study("5..9", capacity, 3, seed, input.readOptions(notices)).subjects(notices));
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

  /** For a comparison of so many instances. */
  public ReferenceTime referenceTime(int instances) {
    if (referenceTime != null || (instances == 1 && study.spreads.isEmpty())) {
      return new ReferenceTime(Optional.ofNullable(referenceTime), Integer.MAX_VALUE);
    }
    return new ReferenceTime(
        Optional.empty(), study.spreads.isEmpty() ? OFTEN_PROVED : PROVED_AT_ONCE);
  }
}
