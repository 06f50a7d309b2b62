package org.mapschema.exact.internal.tree.placement;

import java.util.function.BooleanSupplier;

/** Counts one thread's steps, and says when it is to stop. */
final class WorkMeter {
  /** A pick is far quicker than a look at the clock. */
  static final int PICKS_BETWEEN_POLLS = 1 << 12;

  private final Limits limits;
  private final BooleanSupplier stop;
  private boolean stopped;
  private long picks;
  private long lastPick = Long.MAX_VALUE;

  WorkMeter(Limits limits, BooleanSupplier stop) {
    this.limits = limits;
    this.stop = stop;
  }

  /** Counts one step of work, and now and then looks at the clock and at better schemas. */
  boolean poll() {
    if (++picks % PICKS_BETWEEN_POLLS == 0) {
      stopped |= picks > lastPick || stop.getAsBoolean();
      limits.tighten();
    }
    return stopped;
  }

  /** Leaves the tree open. */
  void giveUp() {
    stopped = true;
  }

  /** For a search that proves nothing: goes on for about so many picks. */
  void allow(long more) {
    stopped = false;
    lastPick = picks + more;
  }

  boolean isStopped() {
    return stopped;
  }

  long work() {
    return picks;
  }
}
