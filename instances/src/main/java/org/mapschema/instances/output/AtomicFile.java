package org.mapschema.instances.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.internal.write.Destination;
import org.mapschema.instances.internal.write.Temporaries;

/** Writes a file whole or not at all. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's text. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Refuses a target that {@link #write} would fail on, so that no work is spent first. */
  public static void requireWritable(Path target) {
    try {
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      Destination destination = Destination.of(target);
      if (!destination.isStream()) {
        Path trial = Temporaries.in(destination.folder());
        try {
          Temporaries.step(() -> Files.createFile(trial));
        } finally {
          Temporaries.discard(trial);
        }
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /**
   * Whether it is a pipe, a device or a redirected stream, which is written to and never replaced.
   */
  public static boolean isStream(Path target) {
    try {
      return Destination.of(target).isStream();
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  /** Writes beside the target and then renames. A {@linkplain #isStream stream} is appended to. */
  public static void write(Path target, Content content) {
    try {
      Destination destination = Destination.of(target);
      if (destination.isStream()) {
        append(target, content);
        return;
      }
      Path temporary = Temporaries.in(destination.folder());
      try {
        Temporaries.step(() -> Files.createFile(temporary));
        writeTo(Files.newOutputStream(temporary, StandardOpenOption.WRITE), content);
        Temporaries.step(() -> replace(destination.path(), temporary));
      } finally {
        Temporaries.discard(temporary);
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** Adds to the end of a file or a stream. */
  public static void append(Path target, Content content) {
    try {
      writeTo(Destination.of(target).openAtEnd(), content);
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /**
   * For a process that is about to end: removes each output that is not whole, and starts no other.
   */
  public static void abandonAll() throws IOException {
    Temporaries.abandon();
  }

  private static void replace(Path file, Path temporary) throws IOException {
    if (Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
    }
    try {
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isRegularFile(file)) {
        throw e;
      }
      // A file that is mounted by itself, as into a container, cannot be renamed over.
      try (OutputStream out = Files.newOutputStream(file)) {
        Files.copy(temporary, out);
      }
    }
  }

  /** The message for a target that cannot be written. */
  public static InputException failure(Path target, IOException e) {
    return new InputException("cannot write " + target + ": " + FileErrors.reason(e), e);
  }

  private static void writeTo(OutputStream stream, Content content) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
