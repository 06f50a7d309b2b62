package org.mapschema.cli.internal.options;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.output.CommandFiles;
import org.mapschema.cli.internal.output.Outputs;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Fleet;
import org.mapschema.instances.InstanceFiles;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SizeList;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The ways to name an instance, which are the same in every command. */
public final class InstanceOptions {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A JSON instance, a list or table of sizes, a FASTA file or a folder; - is standard"
              + " input.")
  public List<Path> files = new ArrayList<>();

  @Option(
      names = {Flags.CAPACITY_SHORT, Flags.CAPACITY},
      paramLabel = "Q",
      description = "A reducer's capacity, such as 100 or 2GiB. Overrides a file's.")
  @Nullable Quantity capacity;

  @Option(
      names = Flags.FLEET,
      paramLabel = "LIST",
      description =
          "In place of the capacity: 8000x3,5000 is three reducers of 8000, and any number of"
              + " 5000.")
  @Nullable Fleet fleet;

  @Option(
      names = "--sizes",
      paramLabel = "LIST",
      description = "A2A sizes inline; 3x46 is 46 inputs of size 3.")
  @Nullable String sizes;

  @Option(names = "--x", paramLabel = "FILE", description = "The size list X.")
  @Nullable Path x;

  @Option(names = "--y", paramLabel = "FILE", description = "The size list Y.")
  @Nullable Path y;

  @Option(names = "--x-sizes", paramLabel = "LIST", description = "X inline.")
  @Nullable String xSizes;

  @Option(names = "--y-sizes", paramLabel = "LIST", description = "Y inline.")
  @Nullable String ySizes;

  public @Mixin PairOptions pairs = new PairOptions();

  @Option(names = "--format", description = "The layout of the input: ${COMPLETION-CANDIDATES}.")
  ReadOptions.Format format = ReadOptions.Format.AUTO;

  @Option(
      names = "--size-column",
      paramLabel = "COLUMN",
      description = "The column of sizes: its header, or its number from 1.")
  @Nullable String sizeColumn;

  @Option(
      names = "--name-column",
      paramLabel = "COLUMN",
      description = "The column of names; 0 for none.")
  @Nullable String nameColumn;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "What splits the columns: comma, semicolon, tab, space or bar.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal-mark",
      paramLabel = "NAME",
      description = "A table's decimal mark: point or comma.")
  @Nullable String decimalMark;

  @Option(
      names = "--entry",
      paramLabel = "NAME",
      description = "Which list, sheet or design to take from a file that holds several.")
  @Nullable String entry;

  @Option(names = "--x-entry", paramLabel = "NAME", description = "The same for X alone.")
  @Nullable String xEntry;

  @Option(names = "--y-entry", paramLabel = "NAME", description = "The same for Y alone.")
  @Nullable String yEntry;

  @Option(
      names = "--hidden-rows",
      paramLabel = "keep|drop",
      description = "What becomes of the rows that a workbook hides.")
  @Nullable Fate hiddenRows;

  @Option(
      names = "--totals",
      paramLabel = "keep|drop",
      description = "What becomes of rows that look like totals, or like folders of other rows.")
  @Nullable Fate totals;

  @Option(
      names = "--round-up",
      paramLabel = "DECIMALS",
      description = "Round the sizes up to so many decimals.")
  @Nullable Integer roundUp;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  CommandLine.Model.@Nullable CommandSpec command;

  enum Fate {
    KEEP,
    DROP
  }

  /** The files that the instance is read from. */
  public List<Path> paths() {
    return Stream.concat(lists(), pairs.paths().stream()).toList();
  }

  private Stream<Path> lists() {
    return Stream.concat(files.stream(), Outputs.given(x, y).stream());
  }

  /** Whether options name one instance, or make one of a file. */
  boolean namesOne() {
    return sizes != null || isTwoSided() || pairs.areGiven();
  }

  /** The capacity as it was given, in bytes if it had a unit. */
  Optional<String> plainCapacity() {
    return givenCapacity().map(given -> given.value().toPlainString());
  }

  public Optional<Quantity> givenCapacity() {
    return Optional.ofNullable(capacity);
  }

  private boolean isTwoSided() {
    return x != null || y != null || xSizes != null || ySizes != null;
  }

  public Instance read(Consumer<String> notices) {
    return read(readOptions(notices), notices);
  }

  /** For so many workers, in place of a capacity. The reducers hold everything. */
  public Instance readForWorkers(int workers, Consumer<String> notices) {
    if (capacity != null || fleet != null) {
      throw new InputException(
          "--workers is in place of --capacity and --fleet; for a limit on the jobs at a capacity,"
              + " give --max-reducers and --balance");
    }
    if (workers < 1) {
      throw new InputException("--workers must be at least 1");
    }
    return readWithAnyCapacity(notices);
  }

  /** For a question that no capacity bears on. The reducers hold everything. */
  public Instance readWithAnyCapacity(Consumer<String> notices) {
    Instance instance = readForCapacities(List.of(), notices);
    return instance.withCapacity(Math.max(1, instance.totalSize()));
  }

  /** For a run's output, which is read as the pairs are. */
  public ReadOptions resultOptions(Path results, Consumer<String> notices) {
    return pairs.forResults(besideLists(List.of(results), notices));
  }

  /** For a command that varies the capacity: the sizes are read in the unit of these, if any. */
  public Instance readForCapacities(List<Quantity> capacities, Consumer<String> notices) {
    if (capacities.stream().map(Quantity::inBytes).distinct().count() > 1) {
      throw new InputException(
          "some of the capacities have a unit and some have none; give each one");
    }
    ReadOptions options = readOptions(notices).withFallbackCapacity(Quantity.parse("1"));
    if (!capacities.isEmpty() && fleet == null) {
      options = capacity == null ? options.withFleetKept() : options;
      Quantity largest = Collections.max(capacities, Comparator.comparing(Quantity::value));
      options =
          options.withCapacity(
              new Quantity(largest.value().setScale(0, RoundingMode.CEILING), largest.inBytes()));
    }
    return read(options, notices);
  }

  private Instance read(ReadOptions options, Consumer<String> notices) {
    if (paths().stream().filter(path -> path.toString().equals("-")).count() > 1) {
      throw new InputException("standard input can be only one of the files");
    }
    Optional<Instance> unsized =
        files.isEmpty() && sizes == null && !isTwoSided() ? pairs.alone(options) : Optional.empty();
    Instance listed =
        unsized.orElseGet(
            () ->
                pairs.listed(
                    options.onFleet(readSizes(options)),
                    path -> besideLists(List.of(path), notices)));
    return pairs.resumed(
        listed,
        schemaOptions(Stream.concat(pairs.done.stream(), pairs.plans.stream()).toList(), notices));
  }

  /** For schemas in these files, or in none. */
  public ReadOptions schemaOptions(List<Path> paths, Consumer<String> notices) {
    return pairs.forSchemas(besideLists(paths, notices));
  }

  /** In a workbook that holds the sizes too, {@code --entry} is the sheet of those. */
  private ReadOptions besideLists(List<Path> paths, Consumer<String> notices) {
    Set<Path> taken = lists().map(CommandFiles::identity).collect(Collectors.toSet());
    return entry == null || paths.stream().map(CommandFiles::identity).anyMatch(taken::contains)
        ? withoutEntry(notices)
        : withoutEntry(notices).withSharedEntry(entry);
  }

  private Instance readSizes(ReadOptions options) {
    if (files.size() + (sizes == null ? 0 : 1) + (isTwoSided() ? 1 : 0) != 1) {
      throw new InputException(
          "name exactly one instance: a FILE, or --sizes, or an X and a Y (--x or --x-sizes, --y or"
              + " --y-sizes)");
    }

    if (sizes != null) {
      return SizeList.parse(sizes, options).toA2a(options.capacityOr(Optional.empty()));
    }
    if (!isTwoSided()) {
      return InstanceFiles.read(files.get(0), options);
    }
    SizeList xList = side("x", x, xSizes, xEntry == null ? options : options.withEntry(xEntry));
    SizeList yList = side("y", y, ySizes, yEntry == null ? options : options.withEntry(yEntry));
    return xList.toX2y(yList, options.capacityOr(xList.capacity().or(yList::capacity)));
  }

  public ReadOptions readOptions(Consumer<String> notices) {
    ReadOptions options = withoutEntry(notices);
    return entry == null
        ? options
        : paths().size() > 1 ? options.withSharedEntry(entry) : options.withEntry(entry);
  }

  private ReadOptions withoutEntry(Consumer<String> notices) {
    ReadOptions options =
        ReadOptions.defaults()
            .withSources(new CommandFiles(requireNonNull(command))::requireKept)
            .withFormat(format)
            .withNotices(notices)
            .withSummaries(notices);
    options = totals == null ? options : options.withTotalsKept(totals == Fate.KEEP);
    options = hiddenRows == null ? options : options.withHiddenRowsKept(hiddenRows == Fate.KEEP);
    options = roundUp == null ? options : options.withRoundingUp(roundUp);
    if (capacity != null && fleet != null) {
      throw new InputException("give --capacity or --fleet, not both");
    }
    options = capacity == null ? options : options.withCapacity(capacity);
    options = fleet == null ? options : options.withFleet(fleet);
    options = sizeColumn == null ? options : options.withSizeColumn(sizeColumn);
    options = nameColumn == null ? options : options.withNameColumn(nameColumn);
    options = delimiter == null ? options : options.withDelimiter(character(delimiter));
    return decimalMark == null ? options : options.withDecimalMark(character(decimalMark));
  }

  private static SizeList side(
      String name, @Nullable Path file, @Nullable String inline, ReadOptions options) {
    if ((file == null) == (inline == null)) {
      throw new InputException(
          "an X2Y instance needs exactly one of --" + name + " and --" + name + "-sizes");
    }
    return file != null
        ? InstanceFiles.readList(file, options)
        : SizeList.parse(requireNonNull(inline), options);
  }

  private static char character(String name) {
    return Map.of(
            "comma",
            ',',
            "semicolon",
            ';',
            "tab",
            '\t',
            "space",
            ' ',
            "bar",
            '|',
            "point",
            '.',
            "dot",
            '.')
        .getOrDefault(name, name.length() == 1 ? name.charAt(0) : '?');
  }
}
