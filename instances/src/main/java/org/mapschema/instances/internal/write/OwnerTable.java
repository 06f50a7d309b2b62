package org.mapschema.instances.internal.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Text;

/** Each required pair with the reducer that owns it. */
public final class OwnerTable {
  /** A table of owners has a row for each pair, so beyond this the rule should be used instead. */
  private static final long MOST_PAIRS = 200_000_000;

  private OwnerTable() {}

  public static void requireWritable(Path file, Instance instance) {
    if (instance.pairCount() > MOST_PAIRS) {
      throw new InputException(
          "a table of owners would have "
              + instance.pairCount()
              + " rows, and the limit is "
              + MOST_PAIRS
              + "; apply the rule instead: a pair belongs to the lowest-numbered reducer that holds"
              + " it");
    }
    AtomicFile.requireWritable(file);
  }

  public static void write(Path file, Instance instance, Schema schema) {
    requireWritable(file, instance);
    Ownership ownership = new Ownership(instance, schema);
    CSVFormat format = Csv.dialect(file.toString().endsWith(".tsv") ? '\t' : ',');
    String[] names =
        IntStream.range(0, instance.inputCount())
            .mapToObj(i -> Text.cell(instance.name(i)))
            .toArray(String[]::new);
    AtomicFile.write(
        file,
        out -> {
          format.printRecord(out, "reducer", "a", "b", "name_a", "name_b");
          for (int r = 0; r < schema.reducerCount(); r++) {
            int reducer = r;
            ownership.forEachOwnedPair(
                reducer,
                (a, b) -> {
                  try {
                    format.printRecord(out, reducer, a, b, names[a], names[b]);
                  } catch (IOException e) {
                    throw AtomicFile.failure(file, e);
                  }
                });
          }
        });
  }
}
