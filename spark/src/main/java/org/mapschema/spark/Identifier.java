package org.mapschema.spark;

import java.io.Serializable;

/** A record's id: unique, never null, and the same each time. Numbers and strings are typical. */
@FunctionalInterface
public interface Identifier<T> extends Serializable {
  Comparable<?> idOf(T record);
}
