package org.mapschema.spark.examples;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.SparkSession;
import org.mapschema.spark.PairJob;
import scala.Tuple2;

/**
 * {@code skewJoin} beside Spark's own joins, on two Parquet tables of keys and 32-character values.
 */
final class JoinBenchmark {
  private static final int VALUE_LENGTH = 32;

  private final SparkSession spark;
  private final Path folder;
  private final Stopwatch stopwatch;

  private JoinBenchmark(SparkSession spark, Path folder, Stopwatch stopwatch) {
    this.spark = spark;
    this.folder = folder;
    this.stopwatch = stopwatch;
  }

  static void run(SparkSession spark, Path folder, long n, Stopwatch stopwatch) {
    JoinBenchmark benchmark = new JoinBenchmark(spark, folder, stopwatch);
    stopwatch.heading();
    benchmark.compare("4 hot keys", 58 * n, 58 * n, "IF(id < " + 8 * n + ", id % 4, id)", 2 * n);
    benchmark.compare("a hot key with one partner", 100 * n, 1, "0L", 10 * n);
    benchmark.compare("the same, 4 times as long", 400 * n, 1, "0L", 10 * n);
    benchmark.compare("many heavy keys", 100 * n, 100 * n, "id % " + n, 150);
  }

  /** A reducer holds {@code rows} rows. */
  private void compare(String workload, long leftRows, long rightRows, String key, long rows) {
    String left = table(workload + " left", leftRows, key);
    String right = table(workload + " right", rightRows, key);
    stopwatch.compare(
        workload,
        ImmutableMap.of(
            "`skewJoin`",
                () ->
                    sum(
                        PairJob.withCapacity(rows * VALUE_LENGTH)
                            .skewJoin(keyed(left), String::length, keyed(right), String::length)),
            "adaptive execution",
                () ->
                    spark
                        .read()
                        .parquet(left)
                        .as("a")
                        .hint("merge")
                        .join(spark.read().parquet(right).as("b"), "key")
                        .selectExpr("sum(ascii(a.value) ^ ascii(b.value))")
                        .head()
                        .getLong(0),
            "RDD `join`",
                () ->
                    sum(
                        keyed(left)
                            .join(keyed(right), 4 * spark.sparkContext().defaultParallelism()))));
  }

  private String table(String name, long rows, String key) {
    String path = folder.resolve(name.replaceAll("\\W", "-")).toString();
    spark
        .range(0, rows, 1, 4)
        .selectExpr(key + " AS key", "md5(concat('" + name + "', id)) AS value")
        .write()
        .parquet(path);
    return path;
  }

  private JavaPairRDD<Long, String> keyed(String path) {
    return spark
        .read()
        .parquet(path)
        .javaRDD()
        .mapToPair(row -> new Tuple2<>(row.getLong(0), row.getString(1)));
  }

  private static long sum(JavaPairRDD<Long, Tuple2<String, String>> rows) {
    return rows.mapPartitions(
            each -> {
              long sum = 0;
              while (each.hasNext()) {
                Tuple2<String, String> values = each.next()._2();
                sum += values._1().charAt(0) ^ values._2().charAt(0);
              }
              return List.of(sum).iterator();
            })
        .fold(0L, Long::sum);
  }
}
