package org.mapschema.verification.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Proof;
import org.mapschema.core.Result;
import org.mapschema.core.Status;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.exact.CrossCheck;
import org.mapschema.instances.PartitionReduction;
import org.mapschema.verification.Certificate;

/**
 * A {@link Decision} whose no has a second witness: a certificate, or another solver.
 *
 * @param decision both answers
 * @param result the solver's answer; it rests on the certificate if that proves the no
 * @param certificate the certificate, if one was asked for and the answer is not yes
 * @param confirmers the further solvers that proved the no
 * @param needsConfirming whether the no rests on a search, and no certificate covers it
 */
public record ConfirmedDecision(
    Decision decision,
    Result result,
    Optional<Certificate> certificate,
    List<String> confirmers,
    boolean needsConfirming) {
  public ConfirmedDecision {
    confirmers = List.copyOf(confirmers);
  }

  /**
   * Decides and confirms within one time limit. A certificate gets half of what deciding leaves.
   */
  public static ConfirmedDecision of(
      PartitionReduction reduction, Algorithm solver, Options given, boolean certify) {
    Instance instance = reduction.instance();
    Options options = Decision.question(reduction, given);
    Budget budget = new Budget(options);
    Decision decision = Decision.of(reduction, solver, options);
    Optional<Certificate> certificate =
        certify && decision.result().schema().isEmpty() && decision.partition().isEmpty()
            ? Optional.of(Certificate.of(instance, budget.shareOf(options, 2), decision.result()))
            : Optional.empty();
    Result result =
        certificate.map(proof -> proof.backing(decision.result())).orElse(decision.result());
    boolean needed =
        result.status() == Status.INFEASIBLE
            && result.proof().kind() != Proof.Kind.CERTIFICATE
            && Feasibility.needsSearch(instance);
    List<String> solvers =
        needed
            ? CrossCheck.confirm(
                instance,
                budget.shareOf(options, 1),
                result,
                result.proof().kind() == Proof.Kind.SOLVER ? 2 : 1)
            : List.of();
    return new ConfirmedDecision(
        decision,
        result,
        certificate,
        solvers.stream().filter(Predicate.not(result.proof().by()::equals)).toList(),
        needed);
  }
}
