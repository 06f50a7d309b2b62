package org.mapschema.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.FaultException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.TimeBudget;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.exact.internal.ortools.Natives;
import org.mapschema.exact.internal.ortools.ScipProver;
import org.mapschema.exact.internal.tree.TreeProver;

/** Has independent solvers prove a result again, without the theorems' bounds. */
public final class CrossCheck {
  private CrossCheck() {}

  /**
   * Asks one solver after another until {@code wanted} of them have proved that the result's schema
   * is optimal or, if it has none, that there is none. The solver that the result rests on is
   * counted without being asked again, and mapschema's own tree searches count as one.
   *
   * @return the solvers that proved it; fewer than wanted if time ran out
   * @throws FaultException if a solver refutes an optimal or infeasible result
   */
  public static List<String> confirm(
      Instance instance, Options options, Result result, int wanted) {
    if ((result.status() != Status.OPTIMAL && result.status() != Status.INFEASIBLE)
        || !Feasibility.needsSearch(instance)) {
      return List.of();
    }
    Normalised normalised = new Normalised(instance);
    List<Prover> provers =
        new ArrayList<>(
            List.of(new TreeProver(), new CpSatProver(), new ScipProver(), new ChocoProver()));
    provers.removeIf(
        prover ->
            (prover instanceof CpSatProver || prover instanceof ScipProver)
                && Natives.failure().isPresent());
    provers.removeIf(prover -> prover.refusal(normalised.instance(), options).isPresent());
    List<String> agreed = new ArrayList<>();
    if (result.proof().kind() == Proof.Kind.SOLVER) {
      String first = result.proof().by();
      agreed.add(first);
      provers.removeIf(
          prover ->
              prover.name().equals(first)
                  || (prover instanceof TreeProver
                      && first.matches("pattern-search|branch-and-bound")));
    }
    TimeBudget budget = new TimeBudget(options.withListener(progress -> {}));
    // Short turns first, since the solver that suits the instance is usually far quicker.
    for (int divisor : new int[] {30, 4, 1}) {
      for (Prover prover : List.copyOf(provers)) {
        Options turn = budget.share(divisor);
        if (agreed.size() < wanted && !turn.timeLimit().isZero() && !options.isCancelled()) {
          Search search = new Search(normalised.instance(), turn);
          Optional<Proof> proof = proof(prover, search, result.schema().map(normalised::adopt));
          if (proof.isPresent()) {
            agreed.add(proof.get().by());
            provers.remove(prover);
          }
        }
      }
    }
    return agreed;
  }

  private static Optional<Proof> proof(Prover prover, Search search, Optional<Schema> claimed) {
    claimed.ifPresent(schema -> search.offer(schema, "claimed"));
    Optional<Long> value = search.best().map(Search.Incumbent::value);
    prover.prove(search, search.options().threads(), search::isOver);
    Search.Closed closed = search.close();
    if (!closed.best().map(Search.Incumbent::value).equals(value)) {
      throw new FaultException(
          "the solvers contradict each other: "
              + prover.name()
              + " found the schema "
              + closed.best().orElseThrow().schema());
    }
    return Optional.of(closed.proof())
        .filter(unused -> value.map(least -> closed.lower() >= least).orElse(closed.refuted()));
  }
}
