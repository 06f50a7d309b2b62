package org.mapschema.spark.internal;

import java.io.Serializable;
import java.util.OptionalInt;
import org.apache.spark.Partitioner;
import org.mapschema.spark.internal.plan.Layout;
import org.mapschema.spark.internal.plan.Scheduling;

/**
 * What the executors know of a plan.
 *
 * <p>The shuffle's key is an address: a task, and within it a reducer or the hash of a small key.
 * Sorting by it brings each reducer's blocks together.
 */
record Routes(Roster roster, Layout layout, Scheduling.Tasks tasks) implements Serializable {
  private static final int TASK_SHIFT = Integer.SIZE + 1;
  private static final long SMALL_KEY = 1L << Integer.SIZE;

  long addressOf(int reducer) {
    return (long) tasks.ofReducer()[reducer] << TASK_SHIFT | reducer;
  }

  long addressOfKey(Object key) {
    int hash = Keys.hash(key);
    long task = Keys.taskOf(hash, tasks.count());
    return task << TASK_SHIFT | SMALL_KEY | Integer.toUnsignedLong(hash);
  }

  /** The reducer at an address; empty for small keys. */
  static OptionalInt reducerAt(long address) {
    return (address & SMALL_KEY) == 0 ? OptionalInt.of((int) address) : OptionalInt.empty();
  }

  /** Sends an address to its task. */
  static final class ByTask extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int tasks;

    ByTask(int tasks) {
      this.tasks = tasks;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object address) {
      return (int) ((Long) address >>> TASK_SHIFT);
    }
  }
}
