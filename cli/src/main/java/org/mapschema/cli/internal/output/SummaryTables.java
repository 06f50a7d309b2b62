package org.mapschema.cli.internal.output;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mapschema.verification.compare.Grouping;
import org.mapschema.verification.compare.Outcome;
import org.mapschema.verification.compare.Ratio;
import org.mapschema.verification.compare.Row;
import org.mapschema.verification.compare.Standings;
import org.mapschema.verification.compare.Summary;

/**
 * Statistics over many instances. They have no times, so that shards from different machines merge
 * to the same tables.
 */
final class SummaryTables {
  /** Up to so many algorithms, each is set against each other; beyond, against the first. */
  private static final int MOST_ALL_AGAINST_ALL = 4;

  private SummaryTables() {}

  static Table statistics(Report report) {
    Table table =
        new Table(
            Stream.concat(
                    report.by().stream().map(Grouping::toString),
                    Stream.of(
                        "algorithm",
                        "runs",
                        "failed",
                        "common",
                        "optimal",
                        "mean",
                        "median",
                        "90%",
                        "worst",
                        "wins",
                        "ties",
                        "losses",
                        "guarantee held",
                        "corrected held",
                        "yours held",
                        "worst instance"))
                .toArray(String[]::new));
    for (List<Row> group : Grouping.split(report.rows(), report.by())) {
      Standings standings = Standings.of(group);
      for (Summary own : Summary.of(group)) {
        table.add(
            Stream.concat(
                    report.by().stream().map(by -> by.label(group.get(0).place())),
                    line(report, own, standings))
                .toArray());
      }
    }
    return table.withoutEmpty("wins", "ties", "losses", "corrected held", "yours held");
  }

  private static Stream<Object> line(Report report, Summary own, Standings standings) {
    Summary common = standings.summary(own.algorithm());
    boolean compared = !common.rows().isEmpty();
    Optional<Standings.Score> score = standings.score(own.algorithm());
    return Stream.of(
        own.algorithm(),
        own.rows().size(),
        own.count(row -> row.status().isFailure()),
        compared ? common.rows().size() : "-",
        compared ? common.count(row -> row.status() == Outcome.OPTIMAL) : "-",
        shown(common.mean()),
        shown(common.quantile(50)),
        shown(common.quantile(90)),
        shown(common.quantile(100)),
        score.map(Standings.Score::wins),
        score.map(Standings.Score::ties),
        score.map(Standings.Score::losses),
        tally(own, Row::guaranteeHeld),
        tally(own, Row::correctedGuaranteeHeld),
        tally(own, report::conjectureHeld),
        common.worst().map(row -> row.place().name()));
  }

  private static Optional<String> shown(Optional<Summary.Interval> interval) {
    return interval.map(ratio -> ratio.format(ComparisonTables.DIGITS));
  }

  private static String tally(Summary summary, Function<Row, Optional<Boolean>> held) {
    long judged = summary.count(row -> held.apply(row).isPresent());
    return judged == 0 ? "-" : summary.count(row -> held.apply(row).orElse(false)) + "/" + judged;
  }

  static Optional<Table> headToHead(List<Row> rows) {
    List<String> names =
        Summary.of(rows).stream()
            .filter(summary -> summary.worst().isPresent())
            .sorted(
                Comparator.comparingLong(summary -> -summary.count(row -> row.value().isPresent())))
            .map(Summary::algorithm)
            .toList();
    Table table =
        new Table(
            "algorithm", "against", "common", "mean", "the other's", "wins", "ties", "losses");
    for (int a = 1; a < names.size() && names.size() > 2; a++) {
      for (int b = 0; b < (names.size() <= MOST_ALL_AGAINST_ALL ? a : 1); b++) {
        Standings two = Standings.of(rows, List.of(names.get(a), names.get(b)));
        Standings.Score score = two.score(names.get(a)).orElseThrow();
        if (two.instanceCount() > 0) {
          table.add(
              names.get(a),
              names.get(b),
              two.instanceCount(),
              shown(two.summary(names.get(a)).mean()),
              shown(two.summary(names.get(b)).mean()),
              score.wins(),
              score.ties(),
              score.losses());
        }
      }
    }
    return Optional.of(table).filter(unused -> !table.rows().isEmpty());
  }

  /** What the common instances leave out. */
  static List<String> caveats(Report report) {
    Set<Row> compared = Sets.newIdentityHashSet();
    for (List<Row> group : Grouping.split(report.rows(), report.by())) {
      Standings standings = Standings.of(group);
      standings
          .algorithms()
          .forEach(algorithm -> compared.addAll(standings.summary(algorithm).rows()));
    }
    List<String> caveats = new ArrayList<>();
    if (report.rows().stream()
        .anyMatch(row -> row.value().isPresent() && !compared.contains(row))) {
      caveats.add(
          "Ratios, wins, ties and losses are on the common instances, for which each algorithm that"
              + " shows them gave a schema.");
    }
    for (Summary own : Summary.of(report.rows())) {
      Optional<Ratio> shown =
          own.rows().stream()
              .filter(compared::contains)
              .flatMap(row -> row.ratioAtLeast().stream())
              .max(Comparator.naturalOrder());
      own.worst()
          .filter(
              worst ->
                  shown
                      .filter(ratio -> ratio.compareTo(worst.ratioAtLeast().orElseThrow()) >= 0)
                      .isEmpty())
          .ifPresent(
              worst ->
                  caveats.add(
                      "Outside them, "
                          + own.algorithm()
                          + " reached "
                          + shown(new Summary(own.algorithm(), List.of(worst)).mean()).orElseThrow()
                          + " on "
                          + worst.place().name()
                          + "."));
    }
    return caveats;
  }
}
