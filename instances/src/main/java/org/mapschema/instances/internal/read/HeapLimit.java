package org.mapschema.instances.internal.read;

import org.mapschema.core.InputException;

/** How much of something a reader may hold, so that a file is refused before the heap is full. */
public enum HeapLimit {
  /** Both ends, and the three copies of each that building the graph makes. */
  PAIRS("pairs", 64),
  /** Each is a finished job of two, which the verifier sees again. */
  OWNED_PAIRS("pairs", 128),
  /** A string, its entries in two tables, and the row that it came from. */
  NAMES("named inputs", 300),
  /** An int, in a few copies. */
  INDICES("entries in its reducers", 16),
  /** A string for each, in several trial readings. */
  WORDS("words", 100),
  /** A workbook's text is held as cells and once more as lines, at two bytes a character. */
  CHARACTERS("characters", 16);

  private final String what;
  private final long most;

  HeapLimit(String what, int bytesEach) {
    this.what = what;
    // No array is longer than twice this.
    most = Math.min(1_000_000_000, Runtime.getRuntime().maxMemory() / bytesEach);
  }

  public long most() {
    return most;
  }

  public void require(long count) {
    if (count > most) {
      throw new InputException(excess());
    }
  }

  public String excess() {
    return "it has more "
        + what
        + " than the limit of "
        + most
        + " for a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MiB; give it more, as with JAVA_OPTS=-Xmx8g";
  }
}
