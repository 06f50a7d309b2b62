package org.mapschema.spark;

import java.io.Serializable;

/** A record's size, in the unit of the capacity. It must give the same answer each time. */
@FunctionalInterface
public interface Sizer<T> extends Serializable {
  long sizeOf(T record);
}
