package org.mapschema.instances.internal.write;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Where a name leads, once its links are followed.
 *
 * @param path the file, which need not exist, or the name of an open descriptor
 */
public record Destination(Path path) {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private static final Pattern DESCRIPTOR =
      Pattern.compile("(?:/dev|/proc/\\d+(?:/task/\\d+)?)/fd/\\d+");

  /**
   * A descriptor is not followed to the file behind it, which the shell has opened in its own way.
   */
  public static Destination of(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path folder = path.getParent();
      if (folder == null) {
        return new Destination(path);
      }
      Destination next = new Destination(folder.toRealPath().resolve(path.getFileName()));
      if (next.isDescriptor() || !Files.isSymbolicLink(next.path)) {
        return next;
      }
      path = next.path.resolveSibling(Files.readSymbolicLink(next.path));
    }
    throw new IOException("its links form a loop");
  }

  private boolean isDescriptor() {
    return DESCRIPTOR.matcher(path.toString()).matches();
  }

  /** Whether it must be written where it is, and cannot be replaced. */
  public boolean isStream() {
    return isDescriptor()
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  public Path folder() {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  /** Opened anew, a standard stream would have a second position, and overwrite itself. */
  public OutputStream openAtEnd() throws IOException {
    boolean own =
        path.startsWith("/dev/fd")
            || (isDescriptor() && path.startsWith("/proc/" + ProcessHandle.current().pid()));
    if (!own || !(path.endsWith("1") || path.endsWith("2"))) {
      return Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
    return new FileOutputStream(path.endsWith("1") ? FileDescriptor.out : FileDescriptor.err) {
      @Override
      public void close() {}
    };
  }
}
