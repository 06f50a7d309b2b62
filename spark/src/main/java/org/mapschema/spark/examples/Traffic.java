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
 * @param shuffledRecords records written to shuffles
 * @param shuffledBytes bytes written to shuffles
 * @param cpuNanos the tasks' processor time
 */
record Traffic(long shuffledRecords, long shuffledBytes, long cpuNanos) {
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
        each.apply(task -> task.executorCpuTime() + task.executorDeserializeCpuTime()).sum());
  }

  private static void awaitEvents(JavaSparkContext spark) {
    try {
      spark.sc().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }
}
