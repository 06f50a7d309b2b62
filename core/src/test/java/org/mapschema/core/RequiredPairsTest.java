package org.mapschema.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mapschema.core.testing.Samples;

class RequiredPairsTest {
  @Test
  void theLinksHoldEachRequiredPairOnce() {
    List<Instance> instances = new ArrayList<>(Samples.of(61, 100, 2, 9));
    instances.addAll(
        List.of(
            Instance.a2a(5),
            Instance.a2a(5, 1),
            Instance.x2y(5, new long[0], new long[] {1, 1}),
            Instance.x2y(5, new long[] {1, 1}, new long[0])));
    for (Instance instance : instances) {
      int m = instance.inputCount();
      int x = instance.xCount();
      List<List<Integer>> required = new ArrayList<>();
      for (int a = 0; a < m; a++) {
        for (int b = 0; b < m; b++) {
          boolean expected = instance.problem() == Problem.A2A ? a != b : (a < x) != (b < x);
          assertThat(instance.pairs().mustMeet(a, b)).isEqualTo(expected);
          if (expected && a < b) {
            required.add(List.of(a, b));
          }
        }
      }
      assertThat(
              instance.pairs().links().stream()
                  .flatMap(
                      link ->
                          link.first()
                              .inputs()
                              .boxed()
                              .flatMap(
                                  a ->
                                      link.second()
                                          .inputs()
                                          .filter(b -> a < b)
                                          .mapToObj(b -> List.of(a, b)))))
          .containsExactlyElementsOf(required);
      assertThat(instance.pairs().count()).isEqualTo(required.size());
      assertThat(
              instance.withSides(
                  instance.capacity(), side -> side.inputs().mapToLong(instance::size).toArray()))
          .isEqualTo(instance);
    }
  }
}
