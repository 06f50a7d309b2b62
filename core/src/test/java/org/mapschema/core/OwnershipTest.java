package org.mapschema.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.testing.Samples;

class OwnershipTest {
  @Test
  void eachPairBelongsToItsFirstReducerAlone() {
    Instance instance = Samples.unit(5, 4);
    Ownership ownership =
        new Ownership(
            instance,
            Schema.grouped(
                new int[][] {{0, 1}, {2, 3}, {4}}, new int[][] {{0, 1}, {0, 2}, {1, 2}}));
    List<String> owned = new ArrayList<>();
    IntStream.range(0, 3)
        .forEach(r -> ownership.forEachOwnedPair(r, (a, b) -> owned.add(r + ":" + a + b)));
    assertThat(owned)
        .containsExactly(
            "0:01", "0:02", "0:03", "0:12", "0:13", "0:23", "1:04", "1:14", "2:24", "2:34");
    assertThat(ownership.owner(3, 2)).hasValue(0);
    assertThat(ownership.reducersOf(4)).containsExactly(1, 2);
  }
}
