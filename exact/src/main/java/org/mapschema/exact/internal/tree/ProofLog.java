package org.mapschema.exact.internal.tree;

import java.util.StringJoiner;

/** The steps of a search, in the certificate's syntax: JSON objects, split by commas. */
public final class ProofLog {
  private final StringBuilder steps = new StringBuilder();
  private final long mostCharacters;

  private ProofLog(long mostCharacters) {
    this.mostCharacters = mostCharacters;
  }

  /** A log that ignores everything. */
  public static ProofLog off() {
    return new ProofLog(0);
  }

  /** A log of limited length; a search that fills it gives up. */
  public static ProofLog upTo(long mostCharacters) {
    return new ProofLog(mostCharacters);
  }

  public CharSequence steps() {
    return steps;
  }

  public boolean isFull() {
    return steps.length() > mostCharacters;
  }

  public void branch(long set, int atMost) {
    if (begin()) {
      steps.append("\"branch\":").append(set).append(",\"atMost\":").append(atMost).append('}');
    }
  }

  public void duals(long scale, long[] sets, long[] multipliers, boolean closes) {
    if (!begin()) {
      return;
    }
    StringJoiner list = new StringJoiner(",", "[", "]");
    for (int r = 0; r < multipliers.length; r++) {
      if (multipliers[r] != 0) {
        list.add(sets[r] + "," + multipliers[r]);
      }
    }
    steps
        .append("\"scale\":")
        .append(scale)
        .append(",\"duals\":")
        .append(list)
        .append(",\"closes\":")
        .append(closes)
        .append('}');
  }

  public void place(int input) {
    field("\"place\":", input);
  }

  public void pattern(long reducers) {
    field("\"in\":", reducers);
  }

  public void more() {
    field("\"more\":", 1);
  }

  public void done() {
    field("\"done\":", 1);
  }

  private void field(String key, long value) {
    if (begin()) {
      steps.append(key).append(value).append('}');
    }
  }

  private boolean begin() {
    if (mostCharacters > 0) {
      steps.append(steps.length() == 0 ? "{" : ",\n{");
    }
    return mostCharacters > 0;
  }
}
