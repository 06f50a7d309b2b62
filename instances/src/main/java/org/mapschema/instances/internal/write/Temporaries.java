package org.mapschema.instances.internal.write;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Where outputs wait until they are whole. */
public final class Temporaries {
  private static final Set<Path> WAITING = new HashSet<>();
  private static volatile boolean abandoned;

  private Temporaries() {}

  /** A change to the files. */
  public interface Step {
    void run() throws IOException;
  }

  /** A hidden, unused name in this folder. Give it back with {@link #discard}. */
  public static synchronized Path in(Path folder) {
    Path temporary =
        folder.resolve(".mapschema-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    WAITING.add(temporary);
    try {
      temporary.toFile().deleteOnExit();
    } catch (IllegalStateException exiting) {
      // The caller's own discarding is all that is left.
    }
    return temporary;
  }

  /** Creates or renames files, so that {@link #abandon} comes wholly before or after. */
  public static synchronized void step(Step step) throws IOException {
    if (abandoned) {
      throw new IOException("the run was stopped");
    }
    step.run();
  }

  /** Removes whatever has this name. */
  public static synchronized void discard(Path temporary) throws IOException {
    WAITING.remove(temporary);
    if (Files.exists(temporary)) {
      MoreFiles.deleteRecursively(temporary, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Discards all, and lets no more be written. */
  public static void abandon() throws IOException {
    // Set first, as a busy writer could keep the lock to itself.
    abandoned = true;
    synchronized (Temporaries.class) {
      for (Path temporary : List.copyOf(WAITING)) {
        discard(temporary);
      }
    }
  }
}
