package org.mapschema.heuristics.internal.design;

/** How often some base blocks cover each orbit of pairs. */
final class OrbitCoverage {
  final int points;
  final int orbitCount;
  int uncovered;

  private final int[] pairOrbit;
  private final int[] counts;

  /** A bit for each uncovered orbit. */
  private final long[] open;

  /** For a word of points, a point and an orbit: those with which it makes a pair of that orbit. */
  private long[] partners = new long[0];

  /**
   * The table has the orbit of each pair at {@code a * points + b}. The pairs to which it gives
   * {@code orbitCount} need no cover.
   */
  OrbitCoverage(int points, int[] pairOrbit, int orbitCount) {
    this.points = points;
    this.pairOrbit = pairOrbit;
    this.orbitCount = orbitCount;
    counts = new int[orbitCount + 1];
    counts[orbitCount] = 1;
    uncovered = orbitCount;
    open = new long[orbitCount / Long.SIZE + 1];
    for (int orbit = 0; orbit < orbitCount; orbit++) {
      open[orbit >>> 6] |= 1L << orbit;
    }
  }

  boolean covers(int a, int b) {
    return counts[pairOrbit[a * points + b]] > 0;
  }

  /** Counts the pairs of a point with the first members of a block. */
  void add(int point, int[] block, int size) {
    for (int i = 0; i < size; i++) {
      int orbit = pairOrbit[point * points + block[i]];
      int first = (counts[orbit]++ - 1) >>> 31;
      uncovered -= first;
      open[orbit >>> 6] ^= (long) first << orbit;
    }
  }

  void remove(int point, int[] block, int size) {
    for (int i = 0; i < size; i++) {
      int orbit = pairOrbit[point * points + block[i]];
      int last = (--counts[orbit] - 1) >>> 31;
      uncovered += last;
      open[orbit >>> 6] ^= (long) last << orbit;
    }
  }

  /** The orbits that {@link #add} would cover first. */
  int gain(int point, int[] block, int size) {
    int gain = 0;
    for (int i = 0; i < size; i++) {
      gain += (counts[pairOrbit[point * points + block[i]]]++ - 1) >>> 31;
    }
    for (int i = 0; i < size; i++) {
      counts[pairOrbit[point * points + block[i]]]--;
    }
    return gain;
  }

  /** Of the 64 points of a word, those outside the block with two uncovered pairs in it. */
  long promising(int word, int[] block, int size) {
    if (partners.length == 0) {
      tabulatePartners();
    }
    long once = 0;
    long twice = 0;
    long inside = 0;
    for (int i = 0; i < size; i++) {
      int row = (word * points + block[i]) * orbitCount;
      long found = 0;
      for (int w = 0; w < open.length; w++) {
        for (long orbits = open[w]; orbits != 0; orbits &= orbits - 1) {
          found |= partners[row + w * Long.SIZE + Long.numberOfTrailingZeros(orbits)];
        }
      }
      twice |= once & found;
      once |= found;
      inside |= block[i] >>> 6 == word ? 1L << block[i] : 0;
    }
    return twice & ~inside;
  }

  int words() {
    return (points - 1) / Long.SIZE + 1;
  }

  private void tabulatePartners() {
    partners = new long[words() * points * orbitCount];
    for (int a = 0; a < points; a++) {
      for (int b = 0; b < points; b++) {
        int orbit = pairOrbit[a * points + b];
        if (a != b && orbit < orbitCount) {
          partners[((b >>> 6) * points + a) * orbitCount + orbit] |= 1L << b;
        }
      }
    }
  }
}
