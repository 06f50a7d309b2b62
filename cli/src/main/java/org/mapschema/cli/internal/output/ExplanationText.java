package org.mapschema.cli.internal.output;

import java.io.PrintWriter;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.instances.output.Json;
import org.mapschema.instances.output.Text;
import org.mapschema.verification.Explanation;

/** An explanation, for a person or as JSON. */
public final class ExplanationText {
  private ExplanationText() {}

  public static void print(PrintWriter out, Instance instance, Explanation explanation) {
    out.println();
    explanation.sentences().forEach(sentence -> out.println(Text.printable(sentence)));
    if (explanation.classes().isEmpty() || instance.pairCount() == 0) {
      return;
    }
    boolean singly = explanation.classes().size() == instance.inputCount();
    Table table =
        new Table(
            singly ? "input" : "inputs",
            "side",
            "size",
            "copies needed",
            "copies it has",
            "extra cost");
    int xCount = instance.whole().xCount();
    for (Explanation.InputClass each : explanation.classes()) {
      int first = each.inputs().get(0);
      boolean hasSchema = !explanation.copies().isEmpty();
      table.add(
          singly ? instance.name(first) : each.inputs().size(),
          xCount == 0 ? "-" : first < xCount ? "X" : "Y",
          span(each, instance::size, size -> instance.inUserUnit(size).toPlainString()),
          span(each, explanation.leastCopies()::get, String::valueOf),
          hasSchema ? span(each, explanation.copies()::get, String::valueOf) : "-",
          hasSchema ? instance.inUserUnit(each.cost() - each.leastCost()) : "-");
    }
    out.println();
    table.withoutEmpty("side", "copies it has", "extra cost").print(out);
  }

  private static String span(
      Explanation.InputClass inputs, ToLongFunction<Integer> figure, LongFunction<String> text) {
    LongSummaryStatistics range = inputs.inputs().stream().mapToLong(figure).summaryStatistics();
    return text.apply(range.getMin())
        + (range.getMax() > range.getMin() ? " to " + text.apply(range.getMax()) : "");
  }

  public static Map<String, @Nullable Object> fields(Instance instance, Explanation explanation) {
    boolean hasSchema = !explanation.copies().isEmpty();
    return Json.of(
        "text",
        String.join(" ", explanation.sentences()),
        "leastCopies",
        explanation.leastCopies(),
        "copies",
        hasSchema ? explanation.copies() : null,
        "leastCost",
        explanation.leastCopies().size() < instance.inputCount()
            ? null
            : instance.inUserUnit(
                explanation.classes().stream().mapToLong(Explanation.InputClass::leastCost).sum()));
  }
}
