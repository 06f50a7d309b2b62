package org.mapschema.cli.internal.output;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mapschema.instances.output.AtomicFile;

/** Files that options may or may not ask for. */
public final class Outputs {
  private Outputs() {}

  public static void requireWritable(@Nullable Path... files) {
    given(files).forEach(AtomicFile::requireWritable);
  }

  public static void write(@Nullable Path file, Supplier<String> text) {
    given(file).forEach(path -> AtomicFile.write(path, out -> out.write(text.get())));
  }

  public static List<Path> given(@Nullable Path... files) {
    return Arrays.stream(files).filter(Objects::nonNull).toList();
  }
}
