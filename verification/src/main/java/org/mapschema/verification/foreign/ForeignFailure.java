package org.mapschema.verification.foreign;

import org.mapschema.core.InputException;

/** A user's construction did not deliver a valid schema. */
public final class ForeignFailure extends InputException {
  private static final long serialVersionUID = 1;

  /** How it failed. */
  public enum Kind {
    INVALID,
    CRASHED,
    TIMEOUT
  }

  private final Kind kind;

  ForeignFailure(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
