package org.mapschema.instances.internal.read.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairSetTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void holdsWhatAPlainSetHoldsAsItsRowsTurnDense(int secondStart) {
    Random random = new Random(secondStart);
    PairSet set = new PairSet(700, secondStart);
    Set<Set<Integer>> plain = new HashSet<>();
    for (int round = 0; round < 3000; round++) {
      int a = random.nextInt(3);
      int b = random.nextInt(3, 700);

      assertThat(set.contains(b, a)).isEqualTo(plain.contains(Set.of(a, b)));
      assertThat(round % 2 == 0 ? set.add(a, b) : set.add(b, a)).isEqualTo(plain.add(Set.of(a, b)));
    }
  }
}
