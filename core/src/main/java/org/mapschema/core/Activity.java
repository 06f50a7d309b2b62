package org.mapschema.core;

/**
 * News of a run whose schema is so large that building and verifying it takes a while.
 *
 * @param kind what is reported
 * @param text the same for a person
 */
public record Activity(Kind kind, String text) {
  /** What a run has to say. */
  public enum Kind {
    /** At its start: that it is going to outlast its time limit. */
    FORECAST,
    /** What it is doing now. */
    PHASE
  }
}
