package org.mapschema.cli.internal.output;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.compare.Row;
import org.mapschema.verification.compare.Summary;

/** A comparison's distributions of ratios, and its ratios against instance size. */
public final class ComparisonPage {
  private ComparisonPage() {}

  public static String render(List<Row> rows) {
    Page page =
        new Page("Algorithms against the optimum", ComparisonTables.basis(rows))
            .table("Summary", ComparisonTables.overview(rows));
    ComparisonTables.formulas(rows).forEach(page::paragraph);
    ComparisonTables.failures(rows).forEach(page::paragraph);
    return page.chart("distribution", "Distribution of ratios")
        .paragraph(
            "A box spans the quartiles, and its whiskers the best and the worst ratio. Where an"
                + " optimum is not proved, the box uses the best schema known, and a hollow circle"
                + " marks the worst ratio against the lower bound. A diamond marks the ratio that"
                + " the paper guarantees for the cost.")
        .chart("size", "Ratio against instance size")
        .paragraph(
            "Each dot is one instance; a line runs up from it to its ratio against the lower bound"
                + " if the optimum is not proved. Click the legend to hide an algorithm.")
        .render(
            "comparison.js",
            Summary.of(rows).stream()
                .filter(summary -> summary.worst().isPresent())
                .map(ComparisonPage::series)
                .toList());
  }

  private static Map<String, @Nullable Object> series(Summary summary) {
    OptionalInt guarantee = summary.guaranteedRatio();
    return Json.of(
        "name",
        summary.algorithm(),
        "guarantee",
        guarantee.isPresent() ? guarantee.getAsInt() : null,
        "box",
        Stream.of(0, 25, 50, 75, 100)
            .map(
                percent ->
                    summary
                        .quantile(percent)
                        .orElseThrow()
                        .atLeast()
                        .rounded(4, RoundingMode.HALF_EVEN))
            .toList(),
        "runs",
        summary.rows().stream()
            .filter(row -> row.ratioAtLeast().isPresent())
            .map(
                row ->
                    List.of(
                        row.place().inputs(),
                        row.ratioAtLeast().orElseThrow().rounded(4, RoundingMode.HALF_EVEN),
                        row.ratioAtMost().orElseThrow().rounded(4, RoundingMode.HALF_EVEN),
                        row.place().name()))
            .toList());
  }
}
