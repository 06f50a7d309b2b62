package org.mapschema.exact.internal.model;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.exact.internal.model.LinearModel.Row;
import org.mapschema.exact.internal.model.LinearModel.Variable;

/** A {@link LinearModel} as text. */
public final class ModelWriter {
  private static final int TERMS_PER_LINE = 5;

  private final List<Variable> variables;
  private final List<Row> rows;
  private final LongFunction<BigDecimal> inUserUnit;
  private final Writer out;

  /** {@code inUserUnit} converts the objective's weights. */
  public ModelWriter(LinearModel model, LongFunction<BigDecimal> inUserUnit, Writer out) {
    variables = model.variables();
    rows = model.rows();
    this.inUserUnit = inUserUnit;
    this.out = out;
  }

  public void lp(List<String> comments) throws IOException {
    lines(comments.stream().map(comment -> "\\ " + comment));
    line(
        "Minimize\n value:"
            + sum(objective(weight -> inUserUnit.apply(weight).toPlainString()), " "));
    line("Subject To");
    lines(rows.stream().map(row -> " " + row.name + ":" + relation(row, " ")));
    line("Bounds");
    lines(variables.stream().map(v -> " " + v.least() + " <= " + v.name() + " <= " + v.most()));
    line("Generals");
    lines(variables.stream().map(v -> " " + v.name()));
    line("End");
  }

  public void mps(List<String> comments) throws IOException {
    lines(comments.stream().map(comment -> "* " + comment));
    line("NAME mapschema FREE\nROWS\n N value");
    lines(rows.stream().map(row -> " " + row.sense.mpsCode + " " + row.name));
    List<List<String>> columns =
        variables.stream()
            .<List<String>>map(
                v ->
                    new ArrayList<>(
                        List.of("value " + inUserUnit.apply(v.weight()).toPlainString())))
            .toList();
    rows.forEach(
        row ->
            row.terms.forEach(
                (variable, coefficient) ->
                    columns.get(variable).add(row.name + " " + coefficient)));
    line("COLUMNS\n begin 'MARKER' 'INTORG'");
    for (int v = 0; v < variables.size(); v++) {
      String name = variables.get(v).name();
      lines(columns.get(v).stream().map(entry -> " " + name + " " + entry));
    }
    line(" end 'MARKER' 'INTEND'\nRHS");
    lines(rows.stream().map(row -> " rhs " + row.name + " " + row.rightSide));
    line("BOUNDS");
    lines(
        variables.stream()
            .map(
                v ->
                    " LO range "
                        + v.name()
                        + " "
                        + v.least()
                        + "\n UP range "
                        + v.name()
                        + " "
                        + v.most()));
    line("ENDATA");
  }

  /**
   * Gecode's integers have 32 bits, so the objective stays in the model's own unit, up to {@code
   * most}. Only the output converts it.
   */
  public void miniZinc(List<String> comments, long most) throws IOException {
    lines(comments.stream().map(comment -> "% " + comment));
    lines(
        variables.stream().map(v -> "var " + v.least() + ".." + v.most() + ": " + v.name() + ";"));
    lines(rows.stream().map(row -> "constraint" + relation(row, " * ") + ";"));
    line("var 0.." + most + ": units =" + sum(objective(Long::toString), " * ") + ";");
    line(
        "array[int] of var int: all = ["
            + variables.stream().map(Variable::name).collect(Collectors.joining(",\n  "))
            + "];");
    line(
        "array[int] of string: names = ["
            + variables.stream().map(v -> '"' + v.name() + '"').collect(Collectors.joining(",\n  "))
            + "];");
    line("solve :: int_search(all, dom_w_deg, indomain_min) minimize units;");
    BigDecimal unit = inUserUnit.apply(1);
    line(
        "output [\"value = \\(fix(units) * "
            + unit.unscaledValue()
            + ")"
            + (unit.scale() > 0 ? "e-" + unit.scale() : "")
            + "\\n\"]");
    line(
        "  ++ [\"\\(fix(all[i])) \" ++ names[i] ++ \"\\n"
            + "\" | i in index_set(all) where fix(all[i]) > 0];");
  }

  private Map<Integer, String> objective(LongFunction<String> weight) {
    Map<Integer, String> terms = new LinkedHashMap<>();
    IntStream.range(0, variables.size())
        .filter(v -> variables.get(v).weight() != 0)
        .forEach(v -> terms.put(v, weight.apply(variables.get(v).weight())));
    return terms;
  }

  private String relation(Row row, String times) {
    return sum(Maps.transformValues(row.terms, String::valueOf), times)
        + " "
        + row.sense.symbol
        + " "
        + row.rightSide;
  }

  private String sum(Map<Integer, String> terms, String times) {
    StringBuilder sum = new StringBuilder();
    int count = 0;
    for (Map.Entry<Integer, String> term : (terms.isEmpty() ? Map.of(0, "0") : terms).entrySet()) {
      boolean negative = term.getValue().startsWith("-");
      sum.append(count > 0 && count % TERMS_PER_LINE == 0 ? "\n   " : " ")
          .append(negative ? "- " : count > 0 ? "+ " : "")
          .append(term.getValue().substring(negative ? 1 : 0))
          .append(times)
          .append(variables.get(term.getKey()).name());
      count++;
    }
    return sum.toString();
  }

  private void lines(Stream<String> lines) throws IOException {
    for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
      line(each.next());
    }
  }

  private void line(String line) throws IOException {
    out.write(line + "\n");
  }
}
