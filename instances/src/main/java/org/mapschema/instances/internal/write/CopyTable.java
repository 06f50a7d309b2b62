package org.mapschema.instances.internal.write;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.output.Text;

/** A schema as a table with a row for each copy. */
public final class CopyTable {
  private CopyTable() {}

  public static void write(Writer out, Instance instance, Schema schema, char delimiter)
      throws IOException {
    CSVFormat format = Csv.dialect(delimiter);
    format.printRecord(out, "reducer", "input", "name", "size");
    for (int r = 0; r < schema.reducerCount(); r++) {
      for (int input : schema.reducer(r)) {
        format.printRecord(
            out,
            r,
            input,
            Text.cell(instance.name(input)),
            instance.inUserUnit(instance.size(input)).toPlainString());
      }
    }
  }
}
