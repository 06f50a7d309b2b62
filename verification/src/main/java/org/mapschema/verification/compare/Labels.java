package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a generated instance says, such as {@code uniform-m100-q1000-r3-s0}. */
final class Labels {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:.*[/\\\\])?(.+)-m\\d+-q\\d+(?:-r(\\d{1,7}(?:\\.\\d{1,6})?))?-s-?\\d+(?:\\.json)?");

  private Labels() {}

  static String withSpread(String label, BigDecimal spread) {
    return label.replaceFirst("(?=-s-?\\d+$)", "-r" + spread.toPlainString());
  }

  static Optional<String> family(String name) {
    return part(name, 1);
  }

  static Optional<BigDecimal> spread(String name) {
    return part(name, 2).map(BigDecimal::new);
  }

  private static Optional<String> part(String name, int group) {
    return Optional.of(LABEL.matcher(name))
        .filter(Matcher::matches)
        .map(label -> label.group(group));
  }
}
