package org.mapschema.exact.internal.tree;

/** Who hands out the trees' logs, and is told of each closed tree. */
public interface ProofRecorder {
  /** Keeps no logs. */
  ProofRecorder NONE = new ProofRecorder() {};

  default ProofLog newLog() {
    return ProofLog.off();
  }

  /** Called from any thread, and perhaps by each of a tree's threads. */
  default void proved(Refuter refuter, long bound, ProofLog log) {}
}
