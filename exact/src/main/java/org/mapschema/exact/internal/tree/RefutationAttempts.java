package org.mapschema.exact.internal.tree;

import org.mapschema.core.Proof;
import org.mapschema.core.internal.engine.SearchContext;

/**
 * The attempts of one {@link Refuter}. All threads work on the one at the cutoff. Beside it, lower
 * targets are refuted in turn, so that a run that does not finish still has a bound to show.
 */
public final class RefutationAttempts {
  /** The steps from the root's bound to the cutoff. */
  private static final int RUNGS = 16;

  private final Refuter refuter;
  private final SearchContext search;
  private final ProofRecorder witness;
  private final ProofLog log;
  private final Refuter.Attempt toCutoff;
  private volatile long root;

  RefutationAttempts(Refuter refuter, SearchContext search, ProofRecorder witness) {
    this.refuter = refuter;
    this.search = search;
    this.witness = witness;
    log = witness.newLog();
    toCutoff = refuter.attempt(Long.MAX_VALUE, log);
  }

  /** How far the cutoff is above what the root proves, or above 0 until that is known. */
  long gap() {
    return search.cutoff() - root;
  }

  void joinProof(Turn turn) {
    if (toCutoff.join(turn)) {
      raise(search.cutoff(), log);
    }
  }

  void climbRungs(Turn turn) {
    root = refuter.estimate(turn);
    long stride = Math.max(1, (search.cutoff() - root) / RUNGS);
    for (long rung = root; rung < search.cutoff() && reaches(rung, turn); ) {
      rung = Math.max(rung, search.lower()) + stride;
    }
  }

  /** Gives way if the other tree gets there first. */
  private boolean reaches(long target, Turn turn) {
    ProofLog own = witness.newLog();
    if (refuter.attempt(target, own).join(turn.until(() -> target <= search.lower()))) {
      raise(Math.min(target, search.cutoff()), own);
    }
    return Math.min(target, search.cutoff()) <= search.lower();
  }

  private void raise(long bound, ProofLog proof) {
    witness.proved(refuter, bound, proof);
    search.raise(bound, Proof.solver(refuter.name()));
  }
}
