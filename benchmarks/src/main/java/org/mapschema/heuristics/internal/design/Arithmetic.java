package org.mapschema.heuristics.internal.design;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
  private int[] powers(int element, int mostOrder) {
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

  /** One generator of each cyclic group of units up to this order, as a turn that moves no ring. */
  List<Multiplier> multipliers(int mostOrder) {
    Map<Set<Integer>, Multiplier> byGroup = new LinkedHashMap<>();
    for (int element = 1; element < order; element++) {
      int[] powers = powers(element, mostOrder);
      if (powers.length > 0) {
        byGroup.putIfAbsent(
            Set.copyOf(Ints.asList(powers)), new Multiplier(element, powers.length, 1, 0));
      }
    }
    return List.copyOf(byGroup.values());
  }

  /** Every unit up to this order. */
  List<Multiplier> units(int mostOrder) {
    return IntStream.range(1, order)
        .mapToObj(unit -> new Multiplier(unit, powers(unit, mostOrder).length, 1, 0))
        .filter(turn -> turn.period() > 0)
        .toList();
  }

  /** Elements whose sums give all. */
  int[] additiveBasis() {
    int prime = FiniteField.smallestFactor(order);
    return isField
        ? IntStream.iterate(1, place -> place < order, place -> place * prime).toArray()
        : new int[] {1};
  }
}
