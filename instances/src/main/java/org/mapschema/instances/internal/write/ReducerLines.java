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
  private static final Pattern BARE = Pattern.compile("[^\\s\",;|#{\\[/][^\\s\",;|]*");

  private ReducerLines() {}

  public static void write(Writer out, Instance instance, Schema schema) throws IOException {
    for (int r = 0; r < schema.reducerCount(); r++) {
      out.write(line(instance, schema.reducer(r)) + "\n");
    }
  }

  public static String line(Instance instance, int[] inputs) {
    return Arrays.stream(inputs)
        .mapToObj(instance::name)
        .map(
            name ->
                !instance.hasNames() || BARE.matcher(name).matches()
                    ? name
                    : '"' + name.replace("\"", "\"\"") + '"')
        .collect(Collectors.joining(" "));
  }
}
