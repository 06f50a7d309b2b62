package org.mapschema.exact.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.engine.SearchContext;

/**
 * How large a model a solver is given.
 *
 * @param sets the most variables of a set-cover model
 * @param meetings the most pairs times slots of an assignment model
 */
public record ModelLimits(int sets, int meetings) {

  /** With few slots and many sets, the assignment model is the smaller search. */
  private static final int FEW_SLOTS = 7;

  private static final int MANY_SETS = 2000;

  /** The sets for a set-cover model; empty if the assignment model is to be used. */
  public Optional<List<int[]>> setsToUse(ModelScope scope) {
    Formulation wanted = scope.options().formulation();
    if (wanted == Formulation.ASSIGNMENT) {
      return Optional.empty();
    }
    boolean fewSlots =
        wanted == Formulation.AUTO && scope.slots() <= FEW_SLOTS && admitsAssignment(scope);
    return scope.sets().upTo(fewSlots ? Math.min(sets, MANY_SETS) : sets);
  }

  /** Why neither model that the options allow is small enough. */
  public Optional<String> refusal(SearchContext search) {
    Instance instance = search.instance();
    if (instance.pairCount() > Math.max(sets, meetings)) {
      return Optional.of(
          "its models have a row for each of the "
              + instance.pairCount()
              + " pairs, and the limit is "
              + Math.max(sets, meetings)
              + "; use auto");
    }
    return refusal(ModelScope.whole(search));
  }

  private Optional<String> refusal(ModelScope scope) {
    Formulation wanted = scope.options().formulation();
    if ((wanted != Formulation.SET_COVER && admitsAssignment(scope))
        || setsToUse(scope).isPresent()) {
      return Optional.empty();
    }
    StringJoiner reasons = new StringJoiner(", and ", "the instance is too large: ", "; use auto");
    if (wanted != Formulation.ASSIGNMENT) {
      reasons.add("the set-cover model has more than " + sets + " sets");
    }
    if (wanted != Formulation.SET_COVER) {
      reasons.add(
          "the assignment model has "
              + scope.instance().pairCount()
              + " pairs times "
              + scope.slots()
              + " slots, over the limit of "
              + meetings);
    }
    return Optional.of(reasons.toString());
  }

  private boolean admitsAssignment(ModelScope scope) {
    return scope.slots() <= meetings / Math.max(1, scope.instance().pairCount());
  }
}
