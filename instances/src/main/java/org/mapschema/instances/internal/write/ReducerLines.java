package org.mapschema.instances.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;

/** A schema with one reducer a line, by name. */
public final class ReducerLines {
  private ReducerLines() {}

  public static void write(Writer out, Instance instance, Schema schema) throws IOException {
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
}
