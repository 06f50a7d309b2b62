package org.mapschema.heuristics.internal.design;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The integers modulo n, or the field of order n, whose addition is a different group. */
record Arithmetic(int order, IntBinaryOperator plus, IntBinaryOperator times, boolean isField) {
  static Arithmetic modulo(int n) {
    return new Arithmetic(n, (a, b) -> (a + b) % n, (a, b) -> a * b % n, false);
  }

  static Arithmetic field(int n) {
    FiniteField field = new FiniteField(n);
    return new Arithmetic(n, field::add, field::multiply, true);
  }

  /** The powers of an element if it is a unit of at most this order, and otherwise none. */
  int[] powers(int element, int mostOrder) {
    int[] powers = new int[mostOrder];
    int power = 1;
    for (int exponent = 0; exponent < mostOrder; exponent++) {
      powers[exponent] = power;
      power = times.applyAsInt(power, element);
      if (power == 1) {
        return Arrays.copyOf(powers, exponent + 1);
      }
    }
    return new int[0];
  }

  /** An additive subgroup of a size that divides the order. */
  int[] subgroup(int size) {
    return IntStream.range(0, size).map(i -> isField ? i : i * (order / size)).toArray();
  }
}
