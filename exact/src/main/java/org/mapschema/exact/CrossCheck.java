package org.mapschema.exact;

import com.google.common.base.Splitter;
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
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.Outcome;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.exact.internal.Prover;
import org.mapschema.exact.internal.choco.ChocoProver;
import org.mapschema.exact.internal.ortools.CpSatProver;
import org.mapschema.exact.internal.ortools.ScipProver;
import org.mapschema.exact.internal.tree.TreeProver;

/** Has independent solvers prove a result again, without the theorems' bounds. */
public final class CrossCheck {
  /**
   * A turn is this part of the time left. Short ones first, since the solver that suits the
   * instance is usually far quicker.
   */
  private static final List<Integer> ROUNDS = List.of(30, 4, 1);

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
        || !Feasibility.needsSearch(instance)
        || !instance.pairs().isStored()) {
      return List.of();
    }
    Normalised normalised = new Normalised(instance);
    SearchContext question = new SearchContext(normalised.instance(), options);
    List<Prover> provers =
        new ArrayList<>(
            List.of(new TreeProver(), new CpSatProver(), new ScipProver(), new ChocoProver()));
    provers.removeIf(
        prover -> prover.unavailable().isPresent() || prover.refusal(question).isPresent());
    List<String> agreed = new ArrayList<>();
    if (result.proof().kind() == Proof.Kind.SOLVER) {
      agreed.add(result.proof().by());
      // Connected parts may each rest on a different one.
      Splitter.on(" and ")
          .split(result.proof().by())
          .forEach(name -> provers.removeIf(prover -> prover.signs(name)));
    }
    Budget budget = new Budget(options);
    for (int divisor : ROUNDS) {
      for (Prover prover : List.copyOf(provers)) {
        Options turn = budget.shareOf(options, divisor);
        if (agreed.size() < wanted && !turn.timeLimit().isZero() && !options.isCancelled()) {
          SearchContext search = question.again(turn.timeLimit());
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

  private static Optional<Proof> proof(
      Prover prover, SearchContext search, Optional<Schema> claimed) {
    claimed.ifPresent(schema -> search.offer(schema, "claimed"));
    Optional<Long> value = search.best().map(Incumbent::value);
    prover.prove(search, search.options().threads(), search::isOver);
    Outcome closed = search.close();
    if (!closed.best().map(Incumbent::value).equals(value)) {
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
