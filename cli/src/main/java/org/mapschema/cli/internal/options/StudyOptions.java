package org.mapschema.cli.internal.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.Distribution;
import org.mapschema.instances.Family;
import org.mapschema.instances.InstanceSource;
import org.mapschema.instances.ReadOptions;
import org.mapschema.verification.compare.Study;
import picocli.CommandLine.Option;

/** The instances to generate. */
public final class StudyOptions {
  /** Sizes that are drawn for this capacity are fine enough for any s/q. */
  private static final String SCALE_OF_SPREADS = "1000";

  @Option(
      names = {"--families", Flags.FAMILY, "--distribution"},
      split = ",",
      paramLabel = "FAMILY",
      description =
          "Generate from: uniform (the default), equal, few-sizes, heavy-tail, big-input, x2y,"
              + " pairs; or your own "
              + Distribution.FORMS
              + ".")
  List<String> families = new ArrayList<>();

  @Option(
      names = {Flags.INPUTS, "-m"},
      paramLabel = "RANGE",
      description =
          "The input counts, such as 6,8 or 5..9, 10..50:10 or 10..1000:x10 (default: 5..9; for"
              + " generate, 10).")
  @Nullable String inputs;

  @Option(
      names = Flags.CAPACITIES,
      paramLabel = "RANGE",
      description = "The capacities (default: --capacity, or else 100).")
  @Nullable String capacities;

  @Option(
      names = "--spreads",
      split = ",",
      paramLabel = "S/Q",
      description =
          "Let the capacity follow from these values of s/q. Sizes are drawn as for a capacity of"
              + " 1000, or the one given.")
  List<BigDecimal> spreads = new ArrayList<>();

  @Option(
      names = Flags.COUNT,
      paramLabel = "N",
      description =
          "The instances for each setting, with seeds from --seed (default: 3; for generate, 1).")
  @Nullable Integer count;

  public boolean isGiven() {
    return !families.isEmpty()
        || inputs != null
        || capacities != null
        || count != null
        || !spreads.isEmpty();
  }

  /** The other arguments stand in for options that are not given. */
  public Study study(
      String usualInputs,
      Optional<String> capacity,
      int usualCount,
      long seed,
      ReadOptions reading) {
    if (count != null && count < 1) {
      throw new InputException("--count must be at least 1");
    }
    return new Study(
        families.isEmpty()
            ? List.of(Family.UNIFORM)
            : families.stream().map(family -> InstanceSource.parse(family, reading)).toList(),
        Ranges.parse(Flags.INPUTS, inputs == null ? usualInputs : inputs),
        Ranges.parse(
            Flags.CAPACITIES,
            capacities != null
                ? capacities
                : capacity.orElse(spreads.isEmpty() ? "100" : SCALE_OF_SPREADS)),
        spreads,
        seed,
        count == null ? usualCount : count);
  }
}
