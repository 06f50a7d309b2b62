package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatsTest {
  private static final String SOLVE =
      "solve --json --stats --threads 1 --iterations 2000 --sizes 6,6,4,4,3,3,2 ";

  private static Map<String, Map<?, ?>> stats(Map<String, ?> result) {
    return ((List<?>) result.get("stats"))
        .stream()
            .<Map<?, ?>>map(Map.class::cast)
            .collect(Collectors.toMap(entry -> (String) entry.get("name"), entry -> entry));
  }

  private static long count(Map<?, ?> entry, String key) {
    return ((BigDecimal) entry.get(key)).longValueExact();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-q 13",
        "-q 13 --pair-list 0-1,0-2,0-3,1-2,1-3,2-3,4-5,5-6",
        "--fleet 14x2,13",
        "-q 13 --algorithm cp-sat"
      })
  void everyTechniqueThatRunsCanBeTurnedOff(String instance) {
    Map<String, Map<?, ?>> stats = stats(Cli.run(SOLVE + instance).json());
    assertThat(stats.values())
        .allMatch(
            entry -> entry.keySet().equals(Set.of("name", "calls", "seconds", "improvements")))
        .anyMatch(entry -> count(entry, "improvements") > 0);
    stats.values().removeIf(entry -> count(entry, "calls") == 0);
    for (String name : stats.keySet()) {
      Map<String, ?> result = Cli.run(SOLVE + instance + " --without " + name).json();
      assertThat(result.get("status")).as(name).isIn("optimal", "feasible");
      assertThat(stats(result).get(name))
          .as(name)
          .satisfiesAnyOf(
              entry -> assertThat(entry).isNull(),
              entry -> assertThat(count(entry, "calls")).isZero());
    }
  }

  @Test
  void aPersonGetsATableAndTheNamesToChooseFrom() {
    assertThat(Cli.run("solve --stats --sizes 6,6,4,4,3,3,2 -q 13 --without TWIN_ORDER").out())
        .containsPattern("technique +calls +seconds +improvements")
        .containsPattern("tree-search +1 ")
        .doesNotContain("tiles");
    assertThat(Cli.run("solve --sizes 1,2 -q 3 --without tile").err())
        .contains("no technique 'tile'", "warm-start", "tiles", "tree-search");
  }

  @Test
  void oneReducerIsSingular() {
    assertThat(Cli.run("solve --sizes 1,2,2 -q 4 --max-reducers 1").out())
        .contains("at most 1 reducer")
        .doesNotContain("1 reducers");
  }
}
