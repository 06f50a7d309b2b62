package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mapschema.core.InputException;
import org.mapschema.instances.output.Text;

/** Parses arithmetic on named quantities. A blank between two factors multiplies them. */
final class Formula {
  private static final Pattern TOKEN = Pattern.compile("\\d+(?:\\.\\d+)?|[a-z]+|\\S");
  private static final int MOST_CHARACTERS = 200;
  private static final int MOST_DEGREE = 1000;

  /** A parsed formula. */
  interface Term {
    Bracket at(Function<String, Bracket> quantities);
  }

  private final String text;
  private final List<String> names;
  private final Deque<String> tokens;
  private long degree = 1;

  private Formula(String text, List<String> names) {
    this.text = text;
    this.names = names;
    tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  static Term parse(String text, List<String> names) {
    Formula formula = new Formula(text, names);
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException("a formula has at most " + MOST_CHARACTERS + " characters");
    }
    Term term = formula.sum();
    formula.expect("");
    return term;
  }

  private Term sum() {
    Term sum = product();
    while (peek().matches("[-+]")) {
      sum =
          combined(
              sum, take().equals("+") ? Bracket::plus : (a, b) -> a.plus(b.negated()), product());
    }
    return sum;
  }

  private Term product() {
    Term product = power();
    boolean divided = false;
    while (peek().matches("[*/(]|[a-z]+")) {
      String operator = peek().matches("[*/]") ? take() : "";
      if (divided && operator.isEmpty()) {
        throw new InputException(
            "in the formula "
                + Text.quote(text)
                + ", it is ambiguous what is divided by; add brackets or a *");
      }
      divided = operator.equals("/");
      product = combined(product, divided ? Bracket::over : Bracket::times, power());
    }
    return product;
  }

  private Term power() {
    Term base = atom();
    if (!peek().equals("^")) {
      return base;
    }
    take();
    if (!peek().matches("[1-9]") || (degree *= Integer.parseInt(peek())) > MOST_DEGREE) {
      throw unexpected("an exponent from 1 to 9");
    }
    int exponent = Integer.parseInt(take());
    return quantities ->
        Collections.nCopies(exponent, base.at(quantities)).stream()
            .reduce(Bracket::times)
            .orElseThrow();
  }

  private Term atom() {
    if (names.contains(peek())) {
      String name = take();
      return quantities -> quantities.apply(name);
    }
    if (peek().matches("\\d.*")) {
      Bracket number = Bracket.of(new BigDecimal(take()));
      return quantities -> number;
    }
    String function = peek().matches("ceil|floor|min|max") ? take() : "";
    if (function.isEmpty() && !peek().equals("(")) {
      throw unexpected("a number, ceil, floor, min, max, or one of " + String.join(", ", names));
    }
    expect("(");
    Term first = sum();
    Term whole =
        switch (function) {
          case "ceil", "floor" ->
              quantities ->
                  first
                      .at(quantities)
                      .rounded(function.equals("ceil") ? RoundingMode.CEILING : RoundingMode.FLOOR);
          case "min", "max" -> {
            expect(",");
            yield combined(first, function.equals("min") ? Bracket::min : Bracket::max, sum());
          }
          default -> first;
        };
    expect(")");
    return whole;
  }

  private static Term combined(Term left, BinaryOperator<Bracket> operator, Term right) {
    return quantities -> operator.apply(left.at(quantities), right.at(quantities));
  }

  private String peek() {
    return tokens.isEmpty() ? "" : tokens.getFirst();
  }

  private String take() {
    return tokens.isEmpty() ? "" : tokens.removeFirst();
  }

  private void expect(String token) {
    if (!peek().equals(token)) {
      throw unexpected(token.isEmpty() ? "an operator" : Text.quote(token));
    }
    take();
  }

  private InputException unexpected(String wanted) {
    return new InputException(
        "the formula "
            + Text.quote(text)
            + (peek().isEmpty() ? " ends" : " has " + Text.quote(peek()))
            + " where it needs "
            + wanted);
  }
}
