package org.mapschema.spark.internal;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * A side within its job.
 *
 * @param reader how to read its rows
 * @param inY whether it is Y, or the only side
 * @param firstPartition the partitions of the side before it
 */
record Part<T>(Side.Reader<T> reader, boolean inY, int firstPartition) implements Serializable {
  /** Works on a partition of a side, which it knows by its number in the whole job. */
  interface Task<R> extends Serializable {
    <T> Iterator<R> run(Part<T> part, int partition, Iterator<T> rows);
  }

  /** The task's results on the partitions of all sides. */
  static <R> JavaRDD<R> onEach(List<Side<?>> sides, Task<R> task) {
    JavaRDD<R> last =
        on(
            sides.get(sides.size() - 1),
            true,
            sides.size() == 1 ? 0 : sides.get(0).rows().getNumPartitions(),
            task);
    return sides.size() == 1 ? last : on(sides.get(0), false, 0, task).union(last);
  }

  private static <T, R> JavaRDD<R> on(Side<T> side, boolean inY, int firstPartition, Task<R> task) {
    Part<T> part = new Part<>(side.reader(), inY, firstPartition);
    return side.rows()
        .mapPartitionsWithIndex(
            (partition, rows) -> task.run(part, part.firstPartition + partition, rows), false);
  }

  /** Its list of the {@link Roster} in this instance. */
  int list(int instance) {
    return 2 * instance + (inY ? 1 : 0);
  }
}
