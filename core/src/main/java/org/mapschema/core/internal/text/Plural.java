package org.mapschema.core.internal.text;

/** A count with its noun. */
public final class Plural {
  private Plural() {}

  /** The noun must take an s. */
  public static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
