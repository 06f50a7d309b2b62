package org.mapschema.cli;

import com.google.common.base.Splitter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.mapschema.instances.internal.read.JsonReader;

/** Runs the command line in this JVM. */
record Cli(int exit, String out, String err) {
  /**
   * The words of {@code line} are split at spaces; each of {@code more} is one further argument.
   */
  static Cli run(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err, true),
            Stream.concat(
                    Splitter.on(' ').omitEmptyStrings().splitToStream(line),
                    Arrays.stream(more).map(String::valueOf))
                .toArray(String[]::new));
    return new Cli(exit, out.toString(), err.toString());
  }

  Map<String, Object> json() {
    return JsonReader.object(out, "the output " + this);
  }
}
