package org.mapschema.instances.internal.write;

import java.nio.file.Path;
import java.util.Random;

/** Where an output waits until it is whole. */
public final class Temporaries {
  private Temporaries() {}

  /**
   * A hidden, unused name in the target's folder, which is removed on exit if it is still there.
   */
  public static Path beside(Path target) {
    Path temporary =
        target.resolveSibling(".mapschema-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    temporary.toFile().deleteOnExit();
    return temporary;
  }
}
