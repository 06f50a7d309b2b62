package org.mapschema.cli;

import java.io.PrintWriter;

/** Lends the command's package-private entry point to the differential tester and the tests. */
public final class InProcess {
  private InProcess() {}

  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return Main.run(out, err, arguments);
  }
}
