package org.mapschema.instances;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.instances.internal.write.CopyTable;
import org.mapschema.instances.internal.write.ReducerLines;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;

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
                          ReducerLines.write(out, instance, schema);
                        } else {
                          CopyTable.write(
                              out, instance, schema, extension.equals("csv") ? ',' : '\t');
                        }
                      }));
    }
  }

  /** Writes {@code mapschema-result/1} on one line. Compact means groups and grouped reducers. */
  public static void writeJson(Writer out, Instance instance, Result result, boolean compact)
      throws IOException {
    Json.writeLine(Documents.result(instance, result, compact, Map.of()), out);
  }

  /** Whether {@link #write} would write JSON there, as it does to a stream without such a name. */
  public static boolean isJson(Path file) {
    return extension(file).equals("json");
  }

  private static String extension(Path file) {
    String extension =
        com.google.common.io.Files.getFileExtension(file.toString()).toLowerCase(Locale.ROOT);
    return extension.isEmpty() && AtomicFile.isStream(file) ? "json" : extension;
  }
}
