package org.mapschema.cli;

import org.mapschema.core.Status;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;
  static final int FAULT = 70;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE -> NO;
      case UNKNOWN -> LIMIT;
    };
  }
}
