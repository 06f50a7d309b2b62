package org.mapschema.verification.claims;

import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Ownership;
import org.mapschema.core.Result;
import org.mapschema.core.internal.instance.HeaviestPair;

/** One input above q/2 (Section 9). */
final class BigInputClaims {
  private static final String SIMPLE = "big-input-simple";

  private BigInputClaims() {}

  static List<Claim> over(Ranges ranges) {
    Range big = ranges.a2a().where("one input above q/2", c -> !c.allFit(2));
    Range solvable =
        ranges
            .solvableA2a()
            .where(
                "one input above q/2, the others together above q",
                c -> !c.allFit(2) && c.s - c.largest() > c.q);
    return List.of(
        new Claim(
            "big-cases",
            "Section 9, the three cases",
            big.where("the others as small as its case assumes", BigInputClaims::fitsItsCase)
                .always(
                    "Each of the three cases builds a valid schema under its own assumption.",
                    c -> c.buildsValid("big-input"))),
        new Claim(
            "big-upper",
            "Section 9, the theorem; Table I",
            big.always(
                "The simple solution has at most m - 1 copies of an input, m - 1 + 8 s^2/q^2"
                    + " reducers, and cost (m-1)q + 4 s^2/q.",
                c -> {
                  Result result = c.run(SIMPLE);
                  Ownership index = new Ownership(c.instance, result.schema().orElseThrow());
                  return IntStream.range(0, (int) c.m)
                          .allMatch(input -> index.reducersOf(input).length < c.m)
                      && c.atMost(
                          result.reducerCount(), (c.m - 1) * c.q * c.q + 8 * c.s * c.s, c.q * c.q)
                      && c.atMost(result.cost(), (c.m - 1) * c.q * c.q + 4 * c.s * c.s, c.q);
                })),
        new Claim(
                "big-ratio",
                "Section 9, the approximation factor; Table I",
                solvable.always(
                    "Optimum over cost is about s^2/(mq^2), read as a guarantee: at least that.",
                    c -> ratioAtLeast(c, c.m * c.q * c.q)))
            .because(Flaws.BIG_INPUT_DOMINATES)
            .corrected(
                solvable.always(
                    "It is at least s^2/((m-1)q^2 + 4s^2).",
                    c -> ratioAtLeast(c, (c.m - 1) * c.q * c.q + 4 * c.s * c.s))));
  }

  private static boolean fitsItsCase(Case c) {
    long second =
        c.note("the second largest size is", c.instance.size(HeaviestPair.of(c.instance).second()));
    return 4 * c.largest() > 3 * c.q || c.atMost(second, c.q, 3 * c.largest() <= 2 * c.q ? 3 : 4);
  }

  private static boolean ratioAtLeast(Case c, long denominator) {
    return c.note("their ratio is", c.cost(), c.run(SIMPLE).cost())
            .compareTo(c.note("the claim is", c.s * c.s, denominator))
        >= 0;
  }
}
