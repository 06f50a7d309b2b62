package org.mapschema.cli.internal;

import org.mapschema.core.Status;

/** The exit codes. */
public final class Exit {
  public static final int DONE = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;
  public static final int FAULT = 70;

  private Exit() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE -> NO;
      case UNKNOWN -> LIMIT;
    };
  }
}
