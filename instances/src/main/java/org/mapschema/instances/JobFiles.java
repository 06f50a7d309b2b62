package org.mapschema.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.AtomicFile;
import org.mapschema.instances.internal.Text;

/** Writes a schema for those who run it: a member list for each job, and each pair's owner. */
public final class JobFiles {
  /** A table of owners has a row for each pair, so beyond this the rule should be used instead. */
  private static final long MOST_PAIRS = 200_000_000;

  private JobFiles() {}

  /** Refuses a folder that {@link #writeJobs} could not make, or names that a line cannot hold. */
  public static void requireJobsWritable(Path folder, Instance instance) {
    if (Files.exists(folder)
        && (!Files.isDirectory(folder)
            || Objects.requireNonNullElse(folder.toFile().list(), new String[] {""}).length > 0)) {
      throw new InputException("cannot write " + folder + ": it exists and is not an empty folder");
    }
    try {
      Files.delete(Files.createDirectory(AtomicFile.temporaryBeside(resolved(folder))));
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

  /**
   * Writes {@code job-0.txt} and so on, one name a line; for X2Y also {@code job-0.x.txt} and
   * {@code job-0.y.txt}. The folder appears whole or not at all.
   */
  public static void writeJobs(Path folder, Instance instance, Schema schema) {
    requireJobsWritable(folder, instance);
    try {
      Path target = resolved(folder);
      Path temporary = Files.createDirectory(AtomicFile.temporaryBeside(target));
      try {
        for (int r = 0; r < schema.reducerCount(); r++) {
          int[] members = schema.reducer(r);
          writeNames(temporary.resolve("job-" + r + ".txt"), instance, Arrays.stream(members));
          if (instance.problem() == Problem.X2Y) {
            writeNames(
                temporary.resolve("job-" + r + ".x.txt"),
                instance,
                Arrays.stream(members).filter(i -> i < instance.xCount()));
            writeNames(
                temporary.resolve("job-" + r + ".y.txt"),
                instance,
                Arrays.stream(members).filter(i -> i >= instance.xCount()));
          }
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        if (Files.exists(temporary)) {
          MoreFiles.deleteRecursively(temporary, RecursiveDeleteOption.ALLOW_INSECURE);
        }
      }
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
  }

  /** Refuses a file that {@link #writeOwners} could not write. */
  public static void requireOwnersWritable(Path file, Instance instance) {
    if (instance.pairCount() > MOST_PAIRS) {
      throw new InputException(
          "a table of owners would have "
              + instance.pairCount()
              + " rows, and the limit is "
              + MOST_PAIRS
              + "; apply the rule instead: a pair belongs to the lowest-numbered reducer that holds"
              + " it");
    }
    AtomicFile.requireWritable(file);
  }

  /** Writes one row for each required pair, with its owner under {@link Ownership}'s rule. */
  public static void writeOwners(Path file, Instance instance, Schema schema) {
    requireOwnersWritable(file, instance);
    Ownership ownership = new Ownership(instance, schema);
    CSVFormat format = Text.table(file.toString().endsWith(".tsv") ? '\t' : ',');
    String[] names =
        IntStream.range(0, instance.inputCount())
            .mapToObj(i -> Text.cell(instance.name(i)))
            .toArray(String[]::new);
    AtomicFile.write(
        file,
        out -> {
          format.printRecord(out, "reducer", "a", "b", "name_a", "name_b");
          for (int r = 0; r < schema.reducerCount(); r++) {
            int reducer = r;
            ownership.forEachOwnedPair(
                reducer,
                (a, b) -> {
                  try {
                    format.printRecord(out, reducer, a, b, names[a], names[b]);
                  } catch (IOException e) {
                    throw AtomicFile.failure(file, e);
                  }
                });
          }
        });
  }

  private static void writeNames(Path file, Instance instance, IntStream members)
      throws IOException {
    Files.write(
        file,
        members
            .mapToObj(i -> instance.name(i) + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8));
  }

  private static Path resolved(Path folder) throws IOException {
    return Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath();
  }
}
