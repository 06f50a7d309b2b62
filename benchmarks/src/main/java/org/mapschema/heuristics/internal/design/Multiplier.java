package org.mapschema.heuristics.internal.design;

import com.google.common.math.IntMath;

/**
 * A map x to ax, which may also move rings of points on in cycles.
 *
 * @param factor the unit a
 * @param period how often it is applied to make the identity
 * @param cycle the length of a cycle of rings, which divides the period
 * @param cycles how many cycles there are
 */
record Multiplier(int factor, int period, int cycle, int cycles) {
  /** The same, which also moves rings. */
  Multiplier cycling(int length, int count) {
    return new Multiplier(factor, lcm(period, length), length, count);
  }

  static int lcm(int a, int b) {
    return a / IntMath.gcd(a, b) * b;
  }
}
