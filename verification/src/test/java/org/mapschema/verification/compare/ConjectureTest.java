package org.mapschema.verification.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.instances.Family;

class ConjectureTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 s^2/q|160|1",
        "2 opt + 1|61|1",
        "opt/3 * 2|20|1",
        "ceil(s/3) - floor(s/3)|1|1",
        "min(m, wmax) pairs|16|1",
        "max(sx, sy)/q|8|5",
        "1.5 (s - q)/4|15|4",
        "10 - 3 - 2|5|1",
        "mine: s/3|20|3"
      })
  void aFormulaIsExact(String formula, long numerator, long denominator) {
    Instance instance = Instance.x2y(10, new long[] {2, 2}, new long[] {8, 8});
    Optional<Ratio> limit = Conjecture.parse(formula).limit(instance, BigDecimal.valueOf(30));
    assertThat(limit.orElseThrow()).isEqualByComparingTo(Ratio.of(numerator, denominator));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 x|'x'",
        "s/2 q|ambiguous",
        "s^0|exponent",
        "(s|ends",
        "s)|operator",
        "min(s)|','",
        "((s^9)^9)^9 (q^9)|exponent",
        "''|ends"
      })
  void aBadFormulaIsRefusedWithItsCause(String formula, String cause) {
    assertThatThrownBy(() -> Conjecture.parse(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aVerdictThatDependsOnAnOpenOptimumIsWithheld() {
    Instance instance = Family.UNIFORM.generate(60, 100, 0);
    Row row =
        new Comparison(List.of(Algorithm.named("bin-pairs")), Journal.inMemory())
            .run(
                0,
                Subject.of("open", () -> instance),
                Options.defaults().withThreads(1).withTimeLimit(Duration.ZERO))
            .get(0);
    assertThat(row.knowledge().optimum()).isEmpty();
    String value = row.value().orElseThrow().toPlainString();
    assertThat(Conjecture.parse("4 opt").held(row)).contains(true);
    assertThat(Conjecture.parse("0.99 opt").held(row)).contains(false);
    assertThat(Conjecture.parse(value + " opt/" + row.knowledge().best().orElseThrow()).held(row))
        .isEmpty();
    assertThat(Conjecture.parse(value).held(row)).contains(true);
    assertThat(Conjecture.parse(value + " - 0.001").held(row)).contains(false);
    assertThat(Conjecture.parse("1/(m - 60)").held(row)).isEmpty();
  }
}
