package org.mapschema.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mapschema.core.InputException;
import scala.Tuple2;

class KeyHashTest {
  private record Key(int year, Object kind) {}

  private record Lenient(String word, DayOfWeek day) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Lenient that && day == that.day;
    }

    @Override
    public int hashCode() {
      return day.hashCode();
    }
  }

  /** A string's hash is the same everywhere, and so is whatever is made of such hashes alone. */
  @Test
  void anEnumCountsByItsNameWhereverItLies() {
    int monday = "MONDAY".hashCode();
    assertThat(KeyHash.of(DayOfWeek.MONDAY)).isEqualTo(monday);
    assertThat(KeyHash.of(new Key(7, DayOfWeek.MONDAY))).isEqualTo(Objects.hash(monday, 7));
    assertThat(KeyHash.of(new Tuple2<>(Optional.of(DayOfWeek.MONDAY), "x")))
        .isEqualTo(Objects.hash(Objects.hash(monday), "x"));
    assertThat(KeyHash.of(Arrays.asList(null, Set.of(DayOfWeek.MONDAY))))
        .isEqualTo(Objects.hash(0, monday));
    assertThat(KeyHash.of(Map.of("x", new Key(7, DayOfWeek.MONDAY))))
        .isEqualTo(Objects.hash("x", Objects.hash(monday, 7)));
  }

  @Test
  void aKeyWithoutOneKeepsItsOwnHash() {
    Key key = new Key(7, List.of("x", 1.5));
    assertThat(KeyHash.of(key)).isEqualTo(key.hashCode());
  }

  @Test
  void anEnumUnderAnUnknownEqualityIsRefused() {
    assertThatThrownBy(() -> KeyHash.of(List.of(new Lenient("x", DayOfWeek.MONDAY))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Lenient holds an enum");
  }
}
