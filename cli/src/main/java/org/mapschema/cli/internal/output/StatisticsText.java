package org.mapschema.cli.internal.output;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import org.mapschema.core.Statistics;
import org.mapschema.instances.output.Json;

/** What each technique did, for a person and for JSON. */
public final class StatisticsText {
  private StatisticsText() {}

  public static List<Object> fields(Statistics statistics) {
    return statistics.entries().stream()
        .<Object>map(
            entry ->
                Json.of(
                    "name",
                    entry.name(),
                    "calls",
                    entry.calls(),
                    "seconds",
                    seconds(entry),
                    "improvements",
                    entry.improvements()))
        .toList();
  }

  /** Leaves out those that never ran. */
  public static void print(PrintWriter out, Statistics statistics) {
    List<Statistics.Entry> called =
        statistics.entries().stream().filter(entry -> entry.calls() > 0).toList();
    out.println();
    if (called.isEmpty()) {
      out.println("No technique of the planner or of the provers ran.");
      return;
    }
    Table table = new Table("technique", "calls", "seconds", "improvements");
    called.forEach(
        entry -> table.add(entry.name(), entry.calls(), seconds(entry), entry.improvements()));
    table.print(out);
  }

  private static BigDecimal seconds(Statistics.Entry entry) {
    return BigDecimal.valueOf(entry.time().toMillis(), 3);
  }
}
