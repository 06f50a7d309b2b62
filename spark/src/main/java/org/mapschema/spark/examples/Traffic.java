package org.mapschema.spark.examples;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/**
 * What Spark's own metrics count while an action runs, over the tasks that succeed.
 *
 * @param shuffledRecords records written to the shuffle
 * @param shuffledBytes bytes written to the shuffle
 * @param largestShuffleRead the most that one task read from the shuffle
 * @param inputBytes bytes read from files and cached blocks
 * @param largestInput the most that one task read from those
 */
record Traffic(
    long shuffledRecords,
    long shuffledBytes,
    long largestShuffleRead,
    long inputBytes,
    long largestInput) {
  static Traffic of(JavaSparkContext spark, Runnable action) {
    List<TaskMetrics> tasks = Collections.synchronizedList(new ArrayList<>());
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd end) {
            if (end.taskInfo().successful()) {
              tasks.add(end.taskMetrics());
            }
          }
        };
    awaitEvents(spark);
    spark.sc().addSparkListener(listener);
    try {
      action.run();
      awaitEvents(spark);
    } finally {
      spark.sc().removeSparkListener(listener);
    }
    Function<ToLongFunction<TaskMetrics>, LongStream> each =
        measure -> tasks.stream().mapToLong(measure);
    return new Traffic(
        each.apply(task -> task.shuffleWriteMetrics().recordsWritten()).sum(),
        each.apply(task -> task.shuffleWriteMetrics().bytesWritten()).sum(),
        each.apply(task -> task.shuffleReadMetrics().totalBytesRead()).max().orElse(0),
        each.apply(task -> task.inputMetrics().bytesRead()).sum(),
        each.apply(task -> task.inputMetrics().bytesRead()).max().orElse(0));
  }

  private static void awaitEvents(JavaSparkContext spark) {
    try {
      spark.sc().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }
}
