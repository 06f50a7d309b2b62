package org.mapschema.core;

/** A check caught mapschema or a solver in an error, such as a bound above a verified schema. */
public final class FaultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FaultException(String message) {
    super(message);
  }
}
