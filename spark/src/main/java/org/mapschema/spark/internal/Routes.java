package org.mapschema.spark.internal;

import java.io.Serializable;
import java.util.OptionalInt;
import org.apache.spark.Partitioner;
import org.mapschema.spark.internal.plan.Layout;
import org.mapschema.spark.internal.plan.Scheduling;

/**
 * What the executors know of a plan.
 *
 * <p>The shuffle's key is an address: a task, and within it a reducer, a lane or the hash of a
 * small key. Sorting by it brings each reducer's blocks together.
 */
record Routes(Roster roster, Layout layout, Scheduling.Tasks tasks) implements Serializable {
  private static final int TASK_SHIFT = Integer.SIZE + 1;
  private static final long SMALL_KEY = 1L << Integer.SIZE;

  long addressOf(int reducer) {
    return (long) tasks.ofReducer()[reducer] << TASK_SHIFT | (long) reducer << 1;
  }

  /** A lane's held records arrive before its streamed ones. */
  long addressOfLane(int lane, boolean streamed) {
    return addressOf(layout.reducerCount() + lane) | (streamed ? 1 : 0);
  }

  static boolean isStreamed(long address) {
    return (address & 1) == 1;
  }

  long addressOfKey(Object key) {
    int hash = KeyHash.of(key);
    long task = Keys.taskOf(hash, tasks.count());
    return task << TASK_SHIFT | SMALL_KEY | Integer.toUnsignedLong(hash);
  }

  /** The reducer at an address, or a lane numbered after the reducers; empty for small keys. */
  static OptionalInt reducerAt(long address) {
    return (address & SMALL_KEY) == 0 ? OptionalInt.of((int) address >>> 1) : OptionalInt.empty();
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
