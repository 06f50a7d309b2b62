package org.mapschema.spark;

import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;

/**
 * A record on its way into a plan.
 *
 * @param slot what the planner sees of it
 * @param value the record
 */
record Item(Slot slot, Object value) implements Serializable {
  /**
   * Records with equal slots are interchangeable in a schema.
   *
   * @param job which of several independent instances it belongs to
   * @param inX whether it is in X; false in A2A
   * @param size its size
   */
  record Slot(int job, boolean inX, long size) implements Serializable {}

  static <T> JavaRDD<Item> of(JavaRDD<T> records, boolean inX, Sizer<T> sizer) {
    return records.map(record -> new Item(new Slot(0, inX, sizer.sizeOf(record)), record));
  }
}
