package org.mapschema.instances.internal.write;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Text;

/** A folder whose files appear together or not at all. */
final class NewFolder {
  /** Writes the files, each in a {@link Temporaries#step}. */
  interface Filler {
    void fill(Path folder) throws IOException;
  }

  private NewFolder() {}

  /** The filler's files will have such names. */
  static void requireWritable(Path folder, Pattern names) {
    try {
      if (Files.exists(folder) && !isEmpty(folder, names)) {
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
  }

  /** A new file system has a lost+found, and the shell may have put this run's log there. */
  private static boolean isEmpty(Path folder, Pattern names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(
          file ->
              file.endsWith("lost+found")
                  || (!names.matcher(file.getFileName().toString()).matches()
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

  static void write(Path folder, Filler filler) {
    try {
      Path temporary = temporaryFor(folder);
      try {
        Temporaries.step(() -> Files.createDirectory(temporary));
        filler.fill(temporary);
        Temporaries.step(() -> publish(temporary, folder));
      } finally {
        Temporaries.discard(temporary);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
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
        Temporaries.discard(file);
      }
      throw e;
    }
  }

  static void writeLines(Path file, Stream<String> lines) throws IOException {
    Temporaries.step(
        () -> {
          try (Writer out = Files.newBufferedWriter(file)) {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
              out.append(each.next()).append('\n');
            }
          }
        });
  }

  /** Refuses a name with such a character. */
  static void requireNamesWithout(Instance instance, String characters, String reason) {
    IntStream.range(0, instance.inputCount())
        .mapToObj(instance::name)
        .filter(CharMatcher.anyOf(characters)::matchesAnyOf)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException("the name " + Text.quote(name) + " has " + reason);
            });
  }
}
