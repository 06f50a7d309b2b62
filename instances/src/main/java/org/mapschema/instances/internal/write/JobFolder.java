package org.mapschema.instances.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  private JobFolder() {}

  public static void requireWritable(Path folder, Instance instance) {
    if (Files.exists(folder)
        && (!Files.isDirectory(folder)
            || Objects.requireNonNullElse(folder.toFile().list(), new String[] {""}).length > 0)) {
      throw new InputException("cannot write " + folder + ": it exists and is not an empty folder");
    }
    try {
      Files.delete(Files.createDirectory(Temporaries.beside(resolved(folder))));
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

  public static void write(Path folder, Instance instance, Schema schema) {
    requireWritable(folder, instance);
    try {
      Instance whole = instance.whole();
      IntFunction<String> ownName = SideNames.own(whole);
      Path target = resolved(folder);
      Path temporary = Files.createDirectory(Temporaries.beside(target));
      try {
        for (int r = 0; r < schema.reducerCount(); r++) {
          int[] members = schema.reducer(r);
          writeNames(
              temporary.resolve("job-" + r + ".txt"), instance::name, Arrays.stream(members));
          if (whole.problem() == Problem.X2Y) {
            writeNames(
                temporary.resolve("job-" + r + ".x.txt"),
                ownName,
                Arrays.stream(members).filter(i -> i < whole.xCount()));
            writeNames(
                temporary.resolve("job-" + r + ".y.txt"),
                ownName,
                Arrays.stream(members).filter(i -> i >= whole.xCount()));
          }
        }
        writeCapacities(temporary.resolve(CAPACITIES), instance, schema);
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
    Files.write(
        file,
        members.mapToObj(i -> name.apply(i) + "\n").collect(Collectors.joining()).getBytes(UTF_8));
  }

  private static Path resolved(Path folder) throws IOException {
    return Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath();
  }
}
