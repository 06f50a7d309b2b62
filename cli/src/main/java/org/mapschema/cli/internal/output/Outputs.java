package org.mapschema.cli.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.output.AtomicFile;

/** Files that options may or may not ask for. */
public final class Outputs {
  private Outputs() {}

  public static void requireWritable(@Nullable Path... files) {
    given(files).forEach(AtomicFile::requireWritable);
  }

  /** Refuses to write over an input, or twice to one file. */
  public static void requireDistinct(List<Path> inputs, @Nullable Path... files) {
    Set<Path> used =
        inputs.stream().map(Outputs::identity).collect(Collectors.toCollection(HashSet::new));
    for (Path file : given(files)) {
      if (!used.add(identity(file)) && (Files.isRegularFile(file) || !Files.exists(file))) {
        throw new InputException(
            "cannot write " + file + ": it is also an input or another output of this command");
      }
    }
  }

  public static void write(@Nullable Path file, Supplier<String> text) {
    given(file).forEach(path -> AtomicFile.write(path, out -> out.write(text.get())));
  }

  public static List<Path> given(@Nullable Path... files) {
    return Arrays.stream(files).filter(Objects::nonNull).toList();
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notThereYet) {
      return file.toAbsolutePath().normalize();
    }
  }
}
