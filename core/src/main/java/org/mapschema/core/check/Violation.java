package org.mapschema.core.check;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * One way in which a schema is invalid.
 *
 * @param kind what is wrong
 * @param reducer the reducer at fault, if one is
 * @param inputs the inputs at fault, if any are
 * @param message the same in words, with the inputs' names
 */
public record Violation(Kind kind, OptionalInt reducer, List<Integer> inputs, String message) {
  /** What can be wrong with a schema. */
  public enum Kind {
    UNKNOWN_INPUT,
    REPEATED_INPUT,
    OVERLOADED_REDUCER,
    UNCOVERED_PAIR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Violation {
    inputs = List.copyOf(inputs);
  }
}
