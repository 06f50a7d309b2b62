package org.mapschema.instances.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Text;

/** A member list for each reducer. */
public final class JobFolder {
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
      IntFunction<String> ownName = SideNames.own(instance);
      Path target = resolved(folder);
      Path temporary = Files.createDirectory(Temporaries.beside(target));
      try {
        for (int r = 0; r < schema.reducerCount(); r++) {
          int[] members = schema.reducer(r);
          writeNames(
              temporary.resolve("job-" + r + ".txt"), instance::name, Arrays.stream(members));
          if (instance.problem() == Problem.X2Y) {
            writeNames(
                temporary.resolve("job-" + r + ".x.txt"),
                ownName,
                Arrays.stream(members).filter(i -> i < instance.xCount()));
            writeNames(
                temporary.resolve("job-" + r + ".y.txt"),
                ownName,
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
