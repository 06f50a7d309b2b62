package org.mapschema.instances.internal.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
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

  private interface OwnedPair {
    void accept(int reducer, int a, int b);
  }

  public static void write(Path file, Instance instance, Schema schema) {
    Ownership ownership = new Ownership(instance, schema);
    write(
        file,
        instance,
        row ->
            IntStream.range(0, schema.reducerCount())
                .forEach(r -> ownership.forEachOwnedPair(r, (a, b) -> row.accept(r, a, b))));
  }

  public static void write(Path file, Instance instance, Tasks tasks) {
    write(
        file,
        instance,
        row ->
            tasks
                .all()
                .forEach(
                    task ->
                        tasks.forEachPair(
                            task,
                            (a, b) -> row.accept(task.job(), Math.min(a, b), Math.max(a, b)))));
  }

  private static void write(Path file, Instance instance, Consumer<OwnedPair> pairs) {
    requireWritable(file, instance);
    CSVFormat format = Csv.dialect(file.toString().endsWith(".tsv") ? '\t' : ',');
    String[] names =
        IntStream.range(0, instance.inputCount())
            .mapToObj(i -> Text.cell(instance.name(i)))
            .toArray(String[]::new);
    AtomicFile.write(
        file,
        out -> {
          format.printRecord(out, "reducer", "a", "b", "name_a", "name_b");
          pairs.accept(
              (reducer, a, b) -> {
                try {
                  format.printRecord(out, reducer, a, b, names[a], names[b]);
                } catch (IOException e) {
                  throw AtomicFile.failure(file, e);
                }
              });
        });
  }
}
