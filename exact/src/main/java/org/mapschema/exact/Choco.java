package org.mapschema.exact;

import org.mapschema.exact.internal.choco.ChocoProver;

/** Choco, on a constraint model of its own. It needs no native code. */
public final class Choco extends SingleSolver {
  public Choco() {
    super(new ChocoProver(), "Choco on a Boolean model with counting constraints");
  }
}
