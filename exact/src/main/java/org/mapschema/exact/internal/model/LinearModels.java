package org.mapschema.exact.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Chooses between the set-cover and the assignment model. */
public final class LinearModels {
  private LinearModels() {}

  /** The model that suits the scope. */
  public static LinearModel of(ModelScope scope, ModelLimits limits) {
    return of(scope, limits, input -> input);
  }

  /** The same, with the inputs numbered by {@code label} in the names of variables and rows. */
  public static LinearModel of(ModelScope scope, ModelLimits limits, IntUnaryOperator label) {
    Optional<List<int[]>> sets = limits.setsToUse(scope);
    return LinearModel.built(
        label,
        sets.isPresent(),
        model ->
            sets.isPresent()
                ? SetCoverModel.build(model, scope, sets.get())
                : AssignmentModel.build(model, scope));
  }
}
