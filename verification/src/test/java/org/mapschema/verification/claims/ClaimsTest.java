package org.mapschema.verification.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Instance;
import org.mapschema.core.testing.Samples;

class ClaimsTest {
  @Test
  void exactlyTheFalseStatementsAreRefutedAndTheirCorrectionsSurvive() {
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (Claim claim : Claim.all()) {
      Finding finding = claim.test();
      findings.put(claim.id(), finding);
      Map<String, Finding> forms = claim.testOtherForms();
      assertThat(forms.containsKey("corrected"))
          .as(claim.id())
          .isEqualTo(finding.verdict() == Finding.Verdict.REFUTED);
      forms.forEach(
          (name, form) ->
              assertThat(form.verdict())
                  .as("%s, %s", claim.id(), name)
                  .isEqualTo(
                      name.equals("literal") ? Finding.Verdict.REFUTED : Finding.Verdict.SURVIVED));
    }
    assertThat(findings).hasSize(55);
    assertThat(
            findings.keySet().stream().filter(id -> findings.get(id).counterexample().isPresent()))
        .containsExactly(
            "bin-lower-dominates",
            "ffd-eleven-ninths",
            "table-input-constraints",
            "q3-recurrence",
            "q3-optimal",
            "q3-table-cost",
            "au-plus-one-caption",
            "alg1-pseudocode",
            "alg1-cost",
            "alg1-ratio",
            "alg2-reducers",
            "alg3-example-counts",
            "alg3-ratio",
            "big-ratio");
    assertThat(findings.get("alg2-reducers").counterexample().orElseThrow().instance())
        .isEqualTo(Samples.unit(211, 16));
    assertThat(findings.get("ffd-eleven-ninths").counterexample().orElseThrow().instance())
        .isEqualTo(Instance.a2a(14, 3, 3, 2, 2, 2, 2));
  }
}
