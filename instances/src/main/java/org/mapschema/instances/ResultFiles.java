package org.mapschema.instances;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.AtomicFile;
import org.mapschema.instances.internal.Documents;
import org.mapschema.instances.internal.Json;
import org.mapschema.instances.internal.Text;

/** Writes results: as JSON, as a table of reducer and input, or as one reducer a line. */
public final class ResultFiles {

  private ResultFiles() {}

  /** Refuses a file that {@link #write} could not write, so that no work is spent first. */
  public static void requireWritable(Path file) {
    if (!extension(file).matches("json|csv|tsv|txt")) {
      throw new InputException(
          "cannot tell the format of " + file + "; end its name in .json, .csv, .tsv or .txt");
    }
    AtomicFile.requireWritable(file);
  }

  /**
   * Writes atomically, in the format that the name's extension says. A result without a schema has
   * only a JSON form, and leaves a file of any other format untouched.
   */
  public static void write(Path file, Instance instance, Result result, boolean compact) {
    requireWritable(file);
    String extension = extension(file);
    if (extension.equals("json")) {
      AtomicFile.write(file, out -> writeJson(out, instance, result, compact));
    } else {
      result
          .schema()
          .ifPresent(
              schema ->
                  AtomicFile.write(
                      file,
                      out -> {
                        if (extension.equals("txt")) {
                          writeLines(out, instance, schema);
                        } else {
                          writeTable(out, instance, schema, extension.equals("csv") ? ',' : '\t');
                        }
                      }));
    }
  }

  /** Writes {@code mapschema-result/1} on one line. Compact means groups and grouped reducers. */
  public static void writeJson(Writer out, Instance instance, Result result, boolean compact)
      throws IOException {
    Json.writeLine(Documents.result(instance, result, compact, Map.of()), out);
  }

  private static void writeTable(Writer out, Instance instance, Schema schema, char delimiter)
      throws IOException {
    CSVFormat format = Text.table(delimiter);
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

  private static void writeLines(Writer out, Instance instance, Schema schema) throws IOException {
    Pattern bare = Pattern.compile("[^\\s\",;|#{\\[/][^\\s\",;|]*");
    for (int r = 0; r < schema.reducerCount(); r++) {
      out.write(
          Arrays.stream(schema.reducer(r))
              .mapToObj(instance::name)
              .map(
                  name ->
                      bare.matcher(name).matches() ? name : '"' + name.replace("\"", "\"\"") + '"')
              .collect(Collectors.joining(" ", "", "\n")));
    }
  }

  private static String extension(Path file) {
    return com.google.common.io.Files.getFileExtension(file.toString()).toLowerCase(Locale.ROOT);
  }
}
