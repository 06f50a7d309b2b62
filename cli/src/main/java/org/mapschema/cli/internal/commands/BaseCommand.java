package org.mapschema.cli.internal.commands;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mapschema.instances.output.Json;
import org.mapschema.instances.output.Text;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command has: the two streams and {@code --json}. */
abstract class BaseCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print JSON instead of text for a person.")
  boolean json;

  final CommandLine line() {
    return requireNonNull(spec).commandLine();
  }

  final PrintWriter out() {
    return line().getOut();
  }

  /** Prints a line for a person, with any control characters of users' text spelt out. */
  final void say(String text) {
    out().println(Text.printable(text));
  }

  final void printJson(Object value) {
    out().println(Json.text(value));
    out().flush();
  }

  final void warn(String message) {
    line().getErr().println("mapschema: " + Text.printable(message));
  }
}
