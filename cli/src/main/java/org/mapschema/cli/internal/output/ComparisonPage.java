package org.mapschema.cli.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.compare.Ratio;
import org.mapschema.verification.compare.Row;
import org.mapschema.verification.compare.Standings;
import org.mapschema.verification.compare.Summary;

/** A comparison's distributions of ratios, and its ratios against instance size. */
public final class ComparisonPage {
  private ComparisonPage() {}

  public static String render(Report report) {
    List<Row> rows = report.rows();
    Page page =
        new Page("Algorithms against the optimum", report.basis())
            .table("Summary", report.overview());
    report.remarks().stream().flatMap(List::stream).forEach(page::paragraph);
    report.headToHead().ifPresent(table -> page.table("Head to head", table));
    Standings standings = Standings.of(rows);
    return page.chart("distribution", "Distribution of ratios")
        .paragraph(
            "On the "
                + Phrases.count(standings.instanceCount(), "instance")
                + " that these algorithms have in common. A box spans the quartiles, and"
                + " its whiskers the best and the worst ratio. Where an optimum is not proved, the"
                + " box uses the best schema known, and a hollow circle marks the worst ratio"
                + " against the lower bound. A diamond marks the ratio that the paper guarantees"
                + " for the cost, if it is near.")
        .chart("size", "Ratio against instance size")
        .paragraph(
            "Each dot is one run; a line runs up from it to its ratio against the lower bound if"
                + " the optimum is not proved. Click the legend to hide an algorithm.")
        .render(
            "comparison.js",
            Summary.of(rows).stream()
                .filter(summary -> summary.worst().isPresent())
                .sorted(
                    Comparator.comparing(
                        summary -> !standings.algorithms().contains(summary.algorithm())))
                .map(summary -> series(summary, standings.summary(summary.algorithm())))
                .toList());
  }

  private static Map<String, @Nullable Object> series(Summary summary, Summary common) {
    OptionalInt guarantee = summary.guaranteedRatio();
    return Json.of(
        "name",
        summary.algorithm(),
        "guarantee",
        guarantee.isPresent() ? guarantee.getAsInt() : null,
        "box",
        Stream.of(0, 25, 50, 75, 100)
            .flatMap(percent -> common.quantile(percent).stream())
            .map(ratio -> rounded(ratio.atLeast()))
            .toList(),
        "open",
        common.quantile(100).map(ratio -> rounded(ratio.atMost())),
        "runs",
        summary.rows().stream()
            .filter(row -> row.ratioAtLeast().isPresent())
            .map(
                row ->
                    List.of(
                        row.place().inputs(),
                        rounded(row.ratioAtLeast().orElseThrow()),
                        rounded(row.ratioAtMost().orElseThrow()),
                        row.place().name()))
            .toList());
  }

  private static BigDecimal rounded(Ratio ratio) {
    return ratio.rounded(4, RoundingMode.HALF_EVEN);
  }
}
