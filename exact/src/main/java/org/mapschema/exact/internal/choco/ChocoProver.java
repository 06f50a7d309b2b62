package org.mapschema.exact.internal.choco;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;
import org.mapschema.core.Instance;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.model.ModelLimits;
import org.mapschema.exact.internal.model.ModelScope;

/** Choco's branch and bound: pure Java, no linear programming, and so a second opinion. */
public final class ChocoProver implements Prover {
  private static final ModelLimits LIMITS = new ModelLimits(6_000, 30_000);

  @Override
  public String name() {
    return "choco";
  }

  @Override
  public Optional<String> refusal(SearchContext search) {
    Instance instance = search.instance();
    return LIMITS
        .refusal(search)
        .or(
            () -> {
              long slots = ModelScope.whole(search).slots();
              return instance.room().largest() <= IntVar.MAX_INT_BOUND / slots
                  ? Optional.empty()
                  : Optional.of(
                      "its variables are 32-bit, and slots times capacity is "
                          + BigInteger.valueOf(slots)
                              .multiply(BigInteger.valueOf(instance.room().largest()))
                          + ", over the limit of "
                          + IntVar.MAX_INT_BOUND
                          + "; use cp-sat");
            });
  }

  @Override
  public void prove(SearchContext search, int threads, BooleanSupplier stop) {
    ModelScope scope = ModelScope.improving(search);
    Optional<List<int[]>> sets = LIMITS.setsToUse(scope);
    CountingModel counting =
        new CountingModel(
            scope, Math.toIntExact(sets.isPresent() ? scope.mostSets() : scope.slots()));
    Supplier<Schema> solution =
        sets.isPresent() ? SetChoices.post(counting, sets.get()) : SlotMatrix.post(counting);
    Solver solver = counting.model.getSolver();
    solver.addStopCriterion(stop::getAsBoolean);
    while (solver.solve()) {
      search.offer(solution.get(), name());
    }
    // Only this state means that the whole tree was explored; isObjectiveOptimal() does not.
    if (solver.getSearchState() == SearchState.TERMINATED) {
      search.raise(Math.min(search.cutoff(), scope.most() + 1), Proof.solver(name()));
    }
  }
}
