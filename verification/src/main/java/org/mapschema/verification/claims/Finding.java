package org.mapschema.verification.claims;

import java.util.Locale;
import java.util.Optional;
import org.mapschema.core.Instance;

/**
 * What testing one statement showed. Surviving a search is not a proof.
 *
 * @param statement the statement, as it is read here
 * @param verdict the outcome
 * @param range what was searched, or why nothing can be
 * @param cases how many cases met the statement's conditions and were tested
 * @param counterexample the first failing case; cases are tried smallest first
 */
public record Finding(
    String statement,
    Verdict verdict,
    String range,
    int cases,
    Optional<Counterexample> counterexample) {
  /** The outcomes. */
  public enum Verdict {
    REFUTED,
    SURVIVED,
    NOT_CHECKABLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A case in which a statement fails.
   *
   * @param instance the instance
   * @param detail the figures that contradict the statement
   * @param command a command line that shows them
   */
  public record Counterexample(Instance instance, String detail, String command) {}
}
