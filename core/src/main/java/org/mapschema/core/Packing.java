package org.mapschema.core;

import java.util.Locale;

/** The paper's bin packers. Both take inputs by decreasing size, ties by index, in O(m log m). */
public enum Packing {
  /** First fit decreasing: the first bin with room. */
  FFD,
  /** Best fit decreasing: the fullest bin with room. */
  BFD;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
