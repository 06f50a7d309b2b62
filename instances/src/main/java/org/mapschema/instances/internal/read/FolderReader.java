package org.mapschema.instances.internal.read;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.internal.FileErrors;

/** The size in bytes of each file in and below a folder. */
public final class FolderReader {
  private FolderReader() {}

  public static Sizes read(Path folder) {
    Sizes list = new Sizes();
    try {
      Path root = folder.toRealPath();
      List<String> names;
      try (Stream<Path> files = Files.walk(root)) {
        names =
            files
                .filter(Files::isRegularFile)
                .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                .filter(name -> !name.startsWith(".") && !name.contains("/."))
                .limit(SizeList.MAX_INPUTS + 1L)
                .sorted()
                .toList();
      }
      for (String name : names) {
        list.add(BigDecimal.valueOf(Files.size(root.resolve(name))), name);
      }
    } catch (UncheckedIOException e) {
      throw new InputException("cannot read all of " + folder + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new InputException("cannot read " + folder + ": " + FileErrors.reason(e), e);
    }
    return list;
  }
}
