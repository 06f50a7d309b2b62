package org.mapschema.spark.internal;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Remembers how each partition was numbered. Spark serialises a stage anew whenever it submits it,
 * so a task that makes up for a lost output learns here what its predecessors did.
 */
final class Ledger implements Serializable {
  private static final long serialVersionUID = 1;

  private record Entry(int partition, long digest, boolean guessed) implements Serializable {}

  private final CollectionAccumulator<Entry> entries;
  private Entry[] earlier = {};

  Ledger(JavaSparkContext spark) {
    entries = spark.sc().collectionAccumulator();
  }

  /** Fails if reducers may already have seen other records under these numbers. */
  void enter(int partition, Numbering numbering) {
    for (Entry entry : earlier) {
      if (entry.partition == partition
          && entry.digest != numbering.digest()
          && (entry.guessed || numbering.guessed())) {
        throw new IllegalStateException(
            "partition "
                + partition
                + " has to be shipped again, but its records differ each time that they are read;"
                + " give them an id, so that they can be known again");
      }
    }
    entries.add(new Entry(partition, numbering.digest(), numbering.guessed()));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    earlier = entries.value().toArray(Entry[]::new);
    out.defaultWriteObject();
  }
}
