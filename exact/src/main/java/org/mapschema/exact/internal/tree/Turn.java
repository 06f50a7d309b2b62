package org.mapschema.exact.internal.tree;

import java.util.function.BooleanSupplier;

/** A task's hold on a core. Asking whether to stop is also where the core changes hands. */
public interface Turn extends BooleanSupplier {
  /** Runs something that only waits, and lends the core out meanwhile. */
  default void idle(Runnable waiting) {
    waiting.run();
  }

  /** The same turn, which also ends once {@code done} holds. */
  default Turn until(BooleanSupplier done) {
    Turn outer = this;
    return new Turn() {
      @Override
      public boolean getAsBoolean() {
        return outer.getAsBoolean() || done.getAsBoolean();
      }

      @Override
      public void idle(Runnable waiting) {
        outer.idle(waiting);
      }
    };
  }
}
