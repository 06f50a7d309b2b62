package org.mapschema.core.internal.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemsTest {
  @ParameterizedTest
  @CsvSource({"10,0,20", "500,0,1", "500,0,300", "500,-5,300", "500,0,20000", "500,0,2147483647"})
  void aSortedSetIsTheSameForShortAndLongAndCloseAndFarNumbers(int count, int from, int to) {
    int[] items = new Random(1).ints(count, from, to).toArray();

    assertThat(Items.sortedSet(items.clone()))
        .isEqualTo(Arrays.stream(items).distinct().sorted().toArray());
  }
}
