package org.mapschema.spark;

import org.apache.spark.Partition;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.DeterministicLevel;
import org.apache.spark.rdd.RDD;
import scala.Enumeration;

/**
 * Tells Spark that what follows depends on the order of records. If that order can change, Spark
 * then answers a lost map output by running the whole stage again, instead of mixing two
 * numberings.
 */
final class OrderSensitive<T> extends RDD<T> {
  private static final long serialVersionUID = 1;

  private final RDD<T> records;

  OrderSensitive(JavaRDD<T> records) {
    super(records.rdd(), records.classTag());
    this.records = records.rdd();
  }

  @Override
  public scala.collection.Iterator<T> compute(Partition split, TaskContext context) {
    return records.iterator(split, context);
  }

  @Override
  public Partition[] getPartitions() {
    return records.partitions();
  }

  @Override
  public Enumeration.Value getOutputDeterministicLevel() {
    return super.getOutputDeterministicLevel().equals(DeterministicLevel.DETERMINATE())
        ? DeterministicLevel.DETERMINATE()
        : DeterministicLevel.INDETERMINATE();
  }
}
