package org.mapschema.instances.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Text;

/** A schema as a table with a row for each copy. */
public final class CopyTable {
  private CopyTable() {}

  public static void write(Writer out, Instance instance, Schema schema, char delimiter)
      throws IOException {
    CSVFormat format = Csv.dialect(delimiter);
    Optional<List<BigDecimal>> capacities = Documents.capacities(instance, schema);
    format.printRecord(
        out,
        List.of("reducer", "input", "name", "size", "capacity")
            .subList(0, capacities.isPresent() ? 5 : 4)
            .toArray());
    for (int r = 0; r < schema.reducerCount(); r++) {
      for (int input : schema.reducer(r)) {
        List<Object> cells =
            new ArrayList<>(
                List.of(
                    r,
                    input,
                    Text.cell(instance.name(input)),
                    instance.inUserUnit(instance.size(input)).toPlainString()));
        if (capacities.isPresent()) {
          cells.add(capacities.get().get(r).toPlainString());
        }
        format.printRecord(out, cells.toArray());
      }
    }
  }
}
