package org.mapschema.verification.claims;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.heuristics.internal.paper.Guarantees;

/** Algorithms 1A and 1B (Section 6 and its appendices). */
final class TwoStepClaims {
  private TwoStepClaims() {}

  static List<Claim> over(Ranges ranges) {
    Range sized = ranges.units(2, 80, 3, 11).then(ranges.a2a());
    Range overflowing = sized.withK(4, 11, 1).where("more than k bins", c -> c.bins(c.k) > c.k);
    Range groups =
        ranges
            .units(2, 64, 2, 2)
            .where("m groups, a power of two", c -> LongMath.isPowerOfTwo(c.m));
    Range many =
        ranges
            .of(
                "100, 200 and 400 unit inputs, q = 4 to 11",
                () ->
                    Stream.of(100, 200, 400)
                        .flatMap(m -> Ranges.from(4, 11).map(q -> Ranges.unit(m, q))))
            .withK(4, 11, 1)
            .where("k = q", c -> c.k == c.q);
    return List.of(
        new Claim(
            "alg1-b-fits",
            "Section 6.1, step 2; Appendix B",
            ranges
                .units(2, 300, 3, 15)
                .withK(3, 15, 2)
                .where("k = q", c -> c.k == c.q)
                .always(
                    "With u = floor(2n/(k+1)) + 1 groups of (k-1)/2 bins, at most u - 1 of the n"
                        + " bins are left for the teams.",
                    c -> {
                      long u = 2 * c.m / (c.k + 1) + 1;
                      return c.m - u * (c.k - 1) / 2 <= u - 1;
                    })),
        new Claim(
            "alg1a-valid",
            "Section 6.1; Appendix B",
            sized
                .withK(3, 11, 2)
                .always(
                    "Algorithm 1A, completed with a base case and padding, builds a valid schema.",
                    c -> c.buildsValid("two-step"))),
        new Claim(
            "alg1b-valid",
            "Section 6.2; Appendix C",
            sized
                .withK(2, 10, 2)
                .always(
                    "Algorithm 1B, completed with a base case, builds a valid schema.",
                    c -> c.buildsValid("two-step"))),
        new Claim(
                "alg1-pseudocode",
                "Appendices B and C, the listings",
                groups.always(
                    "The pseudocode builds the teams.", c -> Pseudocode.buildsTeams(c, false)))
            .because(Flaws.LISTINGS)
            .corrected(
                groups.always(
                    "It does with 'if' for 'while', and with mid used as a length in the"
                        + " recursion.",
                    c -> Pseudocode.buildsTeams(c, true))),
        new Claim(
                "alg1-cost",
                "Section 6.1, the theorem; Table I",
                overflowing.always(
                    "Algorithm 1 costs at most (q/2k) g(g-1), where g = ceil(sk/(q(k-1))).",
                    c ->
                        c.atMost(
                            c.run("two-step").cost(),
                            Guarantees.twoStepTimesTwoK(c.instance, c.k).longValueExact(),
                            2L * c.k)))
            .because(Flaws.ALGORITHM_1_COST)
            .corrected(
                overflowing.always(
                    "It costs at most 4 s^2/q for even k, and s more for odd k.",
                    c ->
                        c.atMost(
                            c.run("two-step").cost(), 4 * c.s * c.s + c.k % 2 * c.s * c.q, c.q))),
        new Claim(
                "alg1-ratio",
                "Section 6.1, the approximation factor; Table I",
                many.always(
                    "Optimum over cost is about 1/(k-1), read as a guarantee: at least that.",
                    c ->
                        (c.k - 1) * c.note("a lower bound is", BinClaims.replication(c))
                            >= c.run("two-step").cost()))
            .because(Flaws.ALGORITHM_1_RATIO)
            .stronger(
                overflowing
                    .where("k even", c -> c.k % 2 == 0)
                    .always(
                        "For even k it is at least 1/4.",
                        c -> 4 * BinClaims.replication(c) >= c.run("two-step").cost())),
        new Claim(
            "alg1-packing-note",
            "Section 6.2, the closing note",
            ranges
                .only(Instance.a2a(30, LongStream.generate(() -> 3).limit(46).toArray()))
                .always(
                    "46 inputs of size 3 at q = 30 make 23 bins for k = 5 and 46 for k = 6.",
                    c -> c.bins(5) == 23 && c.bins(6) == 46)));
  }
}
