package org.mapschema.heuristics.internal.design;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/**
 * The field of any prime-power order. An element's base-p digits are a polynomial's coefficients.
 */
final class FiniteField {
  final int order;
  private final int prime;
  private final int[] power;
  private final int[] logarithm;

  FiniteField(int order) {
    checkArgument(isOrder(order), "%s is not a prime power", order);
    this.order = order;
    prime = smallestFactor(order);
    power = new int[order - 1];
    logarithm = new int[order];
    int reduction = 1;
    while (!generates(reduction)) {
      reduction++;
    }
  }

  static boolean isOrder(int n) {
    return n >= 2 && primePowerFactors(n).size() == 1;
  }

  static List<Integer> primePowerFactors(int n) {
    List<Integer> factors = new ArrayList<>();
    for (int rest = n; rest > 1; ) {
      int prime = smallestFactor(rest);
      int factor = 1;
      for (; rest % prime == 0; rest /= prime) {
        factor *= prime;
      }
      factors.add(factor);
    }
    return factors;
  }

  static int smallestFactor(int n) {
    for (int factor = 2; factor <= n / factor; factor++) {
      if (n % factor == 0) {
        return factor;
      }
    }
    return n;
  }

  /**
   * Tabulates the powers of x, where x^degree is the given polynomial. If they return to 1 only
   * after order - 1 steps, every non-zero element is a power of x and so a unit: the ring is a
   * field.
   */
  private boolean generates(int reduction) {
    int top = order / prime;
    int element = 1;
    for (int exponent = 0; exponent < order - 1; exponent++) {
      if (exponent > 0 && element == 1) {
        return false;
      }
      power[exponent] = element;
      logarithm[element] = exponent;
      int overflow = element / top;
      element = element % top * prime;
      for (int i = 0; i < overflow; i++) {
        element = add(element, reduction);
      }
    }
    return element == 1;
  }

  int add(int a, int b) {
    if (order == prime) {
      return a + b >= prime ? a + b - prime : a + b;
    }
    if (prime == 2) {
      return a ^ b;
    }
    int sum = 0;
    for (int place = 1; place < order; place *= prime) {
      sum += (a / place + b / place) % prime * place;
    }
    return sum;
  }

  int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : power[(logarithm[a] + logarithm[b]) % (order - 1)];
  }
}
