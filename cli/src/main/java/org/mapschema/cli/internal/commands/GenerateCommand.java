package org.mapschema.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.cli.internal.Exit;
import org.mapschema.cli.internal.options.Flags;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Baseline;
import org.mapschema.instances.Family;
import org.mapschema.instances.Fleet;
import org.mapschema.instances.InstanceJson;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.verification.BaselineLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Make seeded instances, one JSON object a line.",
    footer = "  mapschema generate --family heavy-tail --inputs 12 --capacity 100 --seed 7")
final class GenerateCommand extends BaseCommand {
  @Option(
      names = {Flags.FAMILY, "--distribution"},
      description = "One of ${COMPLETION-CANDIDATES} (default: uniform).")
  Family family = Family.UNIFORM;

  @Option(
      names = {Flags.INPUTS, "-m"},
      paramLabel = "M",
      description = "The number of inputs (default: 10).")
  int inputs = 10;

  @Option(
      names = {Flags.CAPACITY_SHORT, Flags.CAPACITY},
      paramLabel = "Q",
      description = "The capacity, an integer (default: 100).")
  long capacity = 100;

  @Option(
      names = Flags.FLEET,
      paramLabel = "LIST",
      description =
          "Give each instance this fleet, such as 150x2,100; the sizes are still drawn for"
              + " --capacity.")
  @Nullable Fleet fleet;

  @Option(names = Flags.SEED, paramLabel = "N", description = "The first seed (default: 0).")
  long seed;

  @Option(
      names = Flags.COUNT,
      paramLabel = "N",
      description = "How many instances, with consecutive seeds (default: 1).")
  int count = 1;

  @Option(
      names = Flags.LIBRARY,
      description = "Instead, make and prove the shipped library of baselines again.")
  boolean library;

  @Option(
      names = Flags.OUT,
      paramLabel = "FILE",
      description = "Write to this file, or one file each into this existing folder.")
  @Nullable Path outFile;

  @Override
  public Integer call() throws IOException {
    if (count < 1) {
      throw new InputException("--count must be at least 1");
    }
    if (outFile != null && Files.isDirectory(outFile) && !library) {
      for (long next = seed; next - seed < count; next++) {
        Instance instance = generate(next);
        AtomicFile.write(
            outFile.resolve(family.label(inputs, capacity, next) + ".json"),
            out -> out.write(InstanceJson.write(instance) + "\n"));
      }
    } else if (outFile != null) {
      AtomicFile.write(outFile, this::writeAll);
    } else {
      writeAll(out());
    }
    return Exit.DONE;
  }

  private Instance generate(long from) {
    Instance instance = family.generate(inputs, capacity, from);
    return fleet == null ? instance : fleet.applyTo(instance);
  }

  private void writeAll(Writer out) throws IOException {
    Stream<String> lines =
        library
            ? BaselineLibrary.build().stream().map(Baseline::toJson)
            : IntStream.range(0, count).mapToObj(i -> InstanceJson.write(generate(seed + i)));
    for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
      out.write(each.next() + "\n");
    }
  }
}
