package org.mapschema.instances.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.FileErrors;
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
      if (!isDevice(target)) {
        Files.delete(Files.createFile(Temporaries.beside(resolved(target))));
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** Writes beside the target and then renames. A pipe or a device is written directly. */
  public static void write(Path target, Content content) {
    try {
      if (isDevice(target)) {
        writeDirectly(target, content);
        return;
      }
      Path real = resolved(target);
      Path temporary = Temporaries.beside(real);
      try {
        writeDirectly(temporary, content);
        if (Files.exists(real)
            && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(real));
        }
        Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** The message for a target that cannot be written. */
  public static InputException failure(Path target, IOException e) {
    return new InputException("cannot write " + target + ": " + FileErrors.reason(e), e);
  }

  private static void writeDirectly(Path path, Content content) throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path), UTF_8), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private static Path resolved(Path path) throws IOException {
    return Files.exists(path) ? path.toRealPath() : path;
  }
}
