package org.mapschema.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.mapschema.benchmarks.differential.Differential;

/** The programs behind {@code benchmarks/run}. */
public final class Main {
  private static final String USAGE =
      "Usage: benchmarks/run solvers FILE SECONDS | moves [JMH OPTIONS] | differential SECONDS"
          + " [FIRST_SEED] | gaps POINTS SECONDS FIGURE | designs FILE SECONDS V:K... | ablation"
          + " MILLISECONDS SEEDS [CASES] | tasks INPUTS SECONDS WORKERS...";

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    String line = String.join(" ", arguments);
    if (line.matches("moves( .*)?")) {
      org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else if (arguments.length == 3 && line.matches("solvers .* \\d{1,9}")) {
      Solvers.print(arguments[1], Duration.ofSeconds(Long.parseLong(arguments[2])));
    } else if (line.matches("differential \\d{1,9}( \\d{1,18})?")) {
      long seed = arguments.length > 2 ? Long.parseLong(arguments[2]) : 0;
      System.exit(
          Differential.hunt(Duration.ofSeconds(Long.parseLong(arguments[1])), seed, System.out)
              ? 0
              : 1);
    } else if (arguments.length == 4 && line.matches("gaps [1-9]\\d{0,3} \\d{1,9} .*")) {
      Gaps.print(
          Integer.parseInt(arguments[1]),
          Duration.ofSeconds(Long.parseLong(arguments[2])),
          Path.of(arguments[3]));
    } else if (line.matches("tasks [1-9]\\d{1,5} \\d{1,9}( [1-9]\\d{0,3})+")) {
      TaskLayouts.print(
          Integer.parseInt(arguments[1]),
          Duration.ofSeconds(Long.parseLong(arguments[2])),
          Arrays.stream(arguments).skip(3).mapToInt(Integer::parseInt));
    } else if (line.matches("ablation \\d{1,9} [1-9]\\d?( \\S+)?")) {
      Ablation.print(
          Duration.ofMillis(Long.parseLong(arguments[1])),
          Integer.parseInt(arguments[2]),
          arguments.length > 3 ? arguments[3] : ".*");
    } else if (line.matches("designs .* \\d{1,9}( [1-9]\\d{0,2}:([3-9]|[1-9]\\d))+")) {
      Designs.extend(
          Path.of(arguments[1]),
          Duration.ofSeconds(Long.parseLong(arguments[2])),
          Arrays.asList(arguments).subList(3, arguments.length));
    } else {
      System.err.println(USAGE);
      System.exit(2);
    }
  }
}
