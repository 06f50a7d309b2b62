package org.mapschema.benchmarks;

import java.util.Formatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** Ratios against s/q, on a logarithmic axis, as SVG. */
final class GapPlot {
  private static final int LEFT = 60;
  private static final int RIGHT = 700;
  private static final int TOP = 40;
  private static final int BOTTOM = 340;
  private static final double MOST_RATIO = 1.8;
  private static final int[] SPREAD_TICKS = {2, 3, 5, 10, 20, 30, 50, 100};
  private static final List<String> STROKES =
      List.of(
          "stroke=\"#999\"", "stroke=\"#d55e00\" stroke-dasharray=\"5 3\"", "stroke=\"#0072b2\"");

  private final double leastSpread;
  private final double mostSpread;
  private final Map<String, StringJoiner> curves = new LinkedHashMap<>();

  GapPlot(double leastSpread, double mostSpread) {
    this.leastSpread = leastSpread;
    this.mostSpread = mostSpread;
  }

  void add(String curve, double spread, double ratio) {
    curves
        .computeIfAbsent(curve, unused -> new StringJoiner(" "))
        .add(String.format(Locale.ROOT, "%.1f,%.1f", x(spread), y(ratio)));
  }

  String svg() {
    Formatter svg = new Formatter(Locale.ROOT);
    svg.format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 720 390\""
            + " font-family=\"sans-serif\" font-size=\"13\">%n");
    svg.format("<rect width=\"720\" height=\"390\" fill=\"#fff\"/>%n");
    for (int tenths = 10; tenths <= 10 * MOST_RATIO; tenths++) {
      double y = y(tenths / 10.0);
      svg.format(
          "<path d=\"M%d %.1fH%d\" stroke=\"#ddd\"/><text x=\"%d\" y=\"%.1f\""
              + " text-anchor=\"end\">%.1f</text>%n",
          LEFT, y, RIGHT, LEFT - 6, y + 4, tenths / 10.0);
    }
    for (int tick : SPREAD_TICKS) {
      svg.format(
          "<path d=\"M%.1f %dV%d\" stroke=\"#ddd\"/><text x=\"%1$.1f\" y=\"%d\""
              + " text-anchor=\"middle\">%d</text>%n",
          x(tick), TOP, BOTTOM, BOTTOM + 18, tick);
    }
    svg.format(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">s/q</text>%n",
        (LEFT + RIGHT) / 2, BOTTOM + 40);
    svg.format(
        "<text transform=\"translate(16 %d) rotate(-90)\" text-anchor=\"middle\">cost over lower"
            + " bound</text>%n",
        (TOP + BOTTOM) / 2);
    int index = 0;
    for (Map.Entry<String, StringJoiner> curve : curves.entrySet()) {
      String stroke = STROKES.get(index) + " stroke-width=\"2\" fill=\"none\"";
      int legend = LEFT + 220 * index++;
      svg.format("<polyline points=\"%s\" %s/>%n", curve.getValue(), stroke);
      svg.format(
          "<path d=\"M%d 18h24\" %s/><text x=\"%d\" y=\"22\">%s</text>%n",
          legend, stroke, legend + 30, curve.getKey());
    }
    return svg.format("</svg>%n").toString();
  }

  private double x(double spread) {
    return LEFT
        + (RIGHT - LEFT) * Math.log(spread / leastSpread) / Math.log(mostSpread / leastSpread);
  }

  private static double y(double ratio) {
    return BOTTOM - (BOTTOM - TOP) * (ratio - 1) / (MOST_RATIO - 1);
  }
}
