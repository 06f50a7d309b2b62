package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapschema.core.FaultException;
import org.mapschema.core.Instance;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.bounds.Bound;
import org.mapschema.core.bounds.LowerBounds;

/**
 * Where an instance's optimum lies, in the user's unit.
 *
 * @param best the value of the best verified schema
 * @param lowerBound the best lower bound
 * @param proof what the bound rests on
 */
public record Knowledge(Optional<BigDecimal> best, BigDecimal lowerBound, Proof proof) {
  /** A run with the theorems turned off may end with no bound, and a ratio needs one. */
  static Knowledge of(Instance instance, Result result) {
    if (result.lowerBound() == 0 && result.value() > 0) {
      Bound bound = LowerBounds.of(instance).best(result.objective());
      return new Knowledge(
          Optional.of(result.objective().inUserUnit(instance, result.value())),
          result.objective().inUserUnit(instance, bound.value()),
          Proof.bound(bound.name()));
    }
    return new Knowledge(
        result.schema().map(unused -> result.objective().inUserUnit(instance, result.value())),
        result.objective().inUserUnit(instance, result.lowerBound()),
        result.proof());
  }

  /** The optimum, if it is proved. */
  public Optional<BigDecimal> optimum() {
    return best.filter(value -> value.compareTo(lowerBound) == 0);
  }

  Knowledge and(Knowledge other) {
    Knowledge tighter = other.lowerBound.compareTo(lowerBound) > 0 ? other : this;
    Optional<BigDecimal> least =
        Stream.concat(best.stream(), other.best.stream()).min(Comparator.naturalOrder());
    if (least.filter(value -> value.compareTo(tighter.lowerBound) < 0).isPresent()) {
      throw new FaultException(
          "the lower bound "
              + tighter.lowerBound
              + " from "
              + tighter.proof.by()
              + " is above a verified schema of value "
              + least.get());
    }
    return new Knowledge(least, tighter.lowerBound, tighter.proof);
  }
}
