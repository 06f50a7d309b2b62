package org.mapschema.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multisets;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.testing.Samples;

class ReducerRoomTest {
  private static ReducerRoom room(String fleet) {
    return Samples.onFleet(Instance.a2a(1), fleet).room();
  }

  @Test
  void loadsFitExactlyIfTheHeaviestFitTheLargest() {
    Random random = new Random(1);
    for (Instance instance : Samples.onFleets(1, 1000, 2, 3)) {
      ReducerRoom room = instance.room();
      long[] loads = random.longs(random.nextInt(7), 0, room.largest() + 2).toArray();
      List<Long> capacities =
          room.fleet().stream()
              .flatMap(
                  machines ->
                      Collections.nCopies(machines.count().orElse(9), machines.capacity()).stream())
              .toList();
      long[] ascending = Arrays.stream(loads).sorted().toArray();
      boolean fit =
          loads.length <= capacities.size()
              && IntStream.range(0, loads.length)
                  .allMatch(rank -> ascending[loads.length - 1 - rank] <= capacities.get(rank));
      assertThat(room.overloaded(loads).length == 0).as("%s", instance).isEqualTo(fit);
      assertThat(room.keepsToTiers(loads) && loads.length <= room.mostReducers().orElse(9))
          .isEqualTo(fit);
      if (fit) {
        long[] needed = room.capacitiesFor(loads);
        assertThat(IntStream.range(0, loads.length)).allMatch(r -> loads[r] <= needed[r]);
        assertThat(
                Multisets.containsOccurrences(
                    HashMultiset.create(capacities), HashMultiset.create(Longs.asList(needed))))
            .isTrue();
        assertThat(room.fewestCarrying(Arrays.stream(loads).sum()))
            .isLessThanOrEqualTo(loads.length);
      }
    }
  }

  @Test
  void eachJobGetsTheSmallestReducerThatIsLeftForIt() {
    assertThat(room("5 8x2 3x1").capacitiesFor(new long[] {2, 8, 3, 5, 6, 7}))
        .containsExactly(5, 8, 3, 5, 0, 8);
  }

  @Test
  void equalCapacitiesAddUpAndSmallOnesBehindAnUnlimitedOneLimitNothing() {
    assertThat(room("8x1 5 8x2 9x0 3x4").tiers()).containsExactly(new ReducerRoom.Tier(5, 3));
    assertThat(room("8 5x2").isPlain()).isTrue();
    assertThat(room("8x2 5x3").mostReducers()).hasValue(5);
    assertThat(LongStream.of(16, 17, 21, 22).map(room("8x2 5")::fewestCarrying))
        .containsExactly(2L, 3L, 3L, 4L);
    assertThatThrownBy(() -> room("8x0")).hasMessageContaining("no reducer");
  }
}
