package org.mapschema.instances.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Text;

/** A member list for each reducer. */
public final class JobFolder {
  /** The table of the capacity that each job needs. */
  public static final String CAPACITIES = "capacities.tsv";

  /** The names of the files that it may write. */
  public static final Pattern NAMES =
      Pattern.compile("job-\\d+(?:\\.[xy])?\\.txt|" + Pattern.quote(CAPACITIES));

  private JobFolder() {}

  public static void requireWritable(Path folder, Instance instance) {
    try {
      if (Files.exists(folder) && !isEmpty(folder)) {
        throw new IOException("it exists and is not an empty folder");
      }
      Path trial = temporaryFor(folder);
      try {
        Temporaries.step(() -> Files.createDirectory(trial));
      } finally {
        Temporaries.discard(trial);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
    IntStream.range(0, instance.inputCount())
        .mapToObj(instance::name)
        .filter(name -> name.contains("\n") || name.contains("\r"))
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "the name "
                      + Text.quote(name)
                      + " has a line break, so a member list cannot hold it");
            });
  }

  /** A new file system has a lost+found, and the shell may have put this run's log there. */
  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(
          file ->
              file.endsWith("lost+found")
                  || (!NAMES.matcher(file.getFileName().toString()).matches()
                      && (isSame(file, "/dev/stdout") || isSame(file, "/dev/stderr"))));
    }
  }

  private static boolean isSame(Path file, String stream) {
    try {
      return Files.isSameFile(file, Path.of(stream));
    } catch (IOException closed) {
      return false;
    }
  }

  /** Inside a folder that exists, as its parent may be another file system, or not writable. */
  private static Path temporaryFor(Path folder) throws IOException {
    return Temporaries.in(Files.exists(folder) ? folder : Destination.of(folder).folder());
  }

  public static void write(Path folder, Instance instance, Schema schema) {
    requireWritable(folder, instance);
    try {
      Path temporary = temporaryFor(folder);
      try {
        Temporaries.step(() -> Files.createDirectory(temporary));
        writeLists(temporary, instance, schema);
        Temporaries.step(() -> writeCapacities(temporary.resolve(CAPACITIES), instance, schema));
        Temporaries.step(() -> publish(temporary, folder));
      } finally {
        Temporaries.discard(temporary);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
  }

  private static void writeLists(Path folder, Instance instance, Schema schema) throws IOException {
    Instance whole = instance.whole();
    IntFunction<String> ownName = SideNames.own(whole);
    for (int r = 0; r < schema.reducerCount(); r++) {
      int[] members = schema.reducer(r);
      writeNames(folder.resolve("job-" + r + ".txt"), instance::name, Arrays.stream(members));
      if (whole.problem() == Problem.X2Y) {
        writeNames(
            folder.resolve("job-" + r + ".x.txt"),
            ownName,
            Arrays.stream(members).filter(i -> i < whole.xCount()));
        writeNames(
            folder.resolve("job-" + r + ".y.txt"),
            ownName,
            Arrays.stream(members).filter(i -> i >= whole.xCount()));
      }
    }
  }

  /** A folder that exists stays the one that it is, with its mode and whoever works in it. */
  private static void publish(Path temporary, Path folder) throws IOException {
    if (!Files.exists(folder)) {
      Files.move(temporary, Destination.of(folder).path(), StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    List<Path> moved = new ArrayList<>();
    try (Stream<Path> files = Files.list(temporary)) {
      for (Path file : files.toList()) {
        moved.add(Files.move(file, folder.resolve(file.getFileName())));
      }
    } catch (IOException e) {
      for (Path file : moved) {
        Files.deleteIfExists(file);
      }
      throw e;
    }
  }

  private static void writeCapacities(Path file, Instance instance, Schema schema)
      throws IOException {
    Optional<List<BigDecimal>> capacities = Documents.capacities(instance, schema);
    if (capacities.isPresent()) {
      long[] loads = schema.loads(instance);
      Files.writeString(
          file,
          IntStream.range(0, loads.length)
              .mapToObj(
                  r ->
                      "job-"
                          + r
                          + ".txt\t"
                          + instance.inUserUnit(loads[r]).toPlainString()
                          + "\t"
                          + capacities.get().get(r).toPlainString()
                          + "\n")
              .collect(Collectors.joining("", "job\tload\tcapacity\n", "")));
    }
  }

  private static void writeNames(Path file, IntFunction<String> name, IntStream members)
      throws IOException {
    byte[] text =
        members.mapToObj(i -> name.apply(i) + "\n").collect(Collectors.joining()).getBytes(UTF_8);
    Temporaries.step(() -> Files.write(file, text));
  }
}
