package org.mapschema.verification.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mapschema.verification.check.CertificateChecker.digest;

import com.google.common.hash.Hashing;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.testing.Samples;

/** Stored certificates name their instance by these words. */
class DigestTest {
  private static final Instance THREE = Instance.a2a(9, 1, 2, 3);

  private static String of(String words) {
    return Hashing.sha256().hashString(words, UTF_8).toString();
  }

  @Test
  void isOfTheSizesThenThePairsThenTheFleet() {
    assertThat(digest(THREE)).isEqualTo(of("a2a 9 0 1 2 3"));
    assertThat(digest(Instance.x2y(9, new long[] {1}, new long[] {2, 3})))
        .isEqualTo(of("x2y 9 1 1 2 3"));
    assertThat(digest(THREE.withDone(Schema.of(new int[] {0, 1}))))
        .isEqualTo(of("pairs 9 0 1 2 3 0-2 1-2"));
    assertThat(digest(Samples.onFleet(THREE, "9x2 5"))).isEqualTo(of("a2a 9 0 1 2 3 9x2 5x0"));
  }

  @Test
  void isOfTheFinishedJobsWhereTheyLeaveVeryManyPairs() {
    Instance many = Samples.unit(5500, 3);
    assertThat(digest(many.withDone(Schema.of(new int[] {0, 1, 2}, new int[] {2, 7}))))
        .isEqualTo(of("pairs 3 0" + " 1".repeat(5500) + " " + digest(many) + " 0-1-2 2-7"));
  }
}
