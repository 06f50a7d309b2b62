package org.mapschema.heuristics.internal.construct;

import org.mapschema.core.Instance;

/** The total size over the capacity, s/q. It only steers searches. */
public final class Spread {
  private Spread() {}

  public static double of(Instance instance) {
    return (double) instance.totalSize() / (double) instance.room().ordinary();
  }
}
