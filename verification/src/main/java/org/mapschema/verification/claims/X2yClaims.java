package org.mapschema.verification.claims;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.HeaviestPair;

/** X2Y (Section 10) and the conclusion. */
final class X2yClaims {
  private static final String BINS = "x2y-bins";
  private static final String HALVES =
      "q = 2b, sizes at most b, and each side's total at least b/2";

  private X2yClaims() {}

  static List<Claim> over(Ranges ranges) {
    Range solvable = ranges.solvableX2y();
    Predicate<Case> halves =
        c -> c.q % 2 == 0 && c.allFit(2) && 4 * Math.min(c.sx(), c.sy()) >= c.q;
    Range theorem = ranges.x2y().where(HALVES, halves);
    return List.of(
        new Claim(
                "x2y-lower",
                "Section 10, the theorem on lower bounds; Table I",
                solvable.always(
                    "Every X2Y schema costs at least 2 sx sy/q and has at least 2 sx sy/q^2"
                        + " reducers.",
                    c -> atLeastArea(c, 2)))
            .stronger(solvable.always("Both hold with 4 for 2.", c -> atLeastArea(c, 4))),
        new Claim(
            "x2y-valid",
            "Section 10, the algorithm",
            ranges
                .x2y()
                .always(
                    "X in bins of its largest size and Y in the remaining room, each with each, is"
                        + " valid.",
                    c -> c.buildsValid(BINS, asDescribed(c)))),
        new Claim(
            "x2y-upper",
            "Section 10, the theorem on upper bounds; Table I",
            theorem.always(
                "With both lists in bins of size b, there are at most 4 sx sy/b^2 reducers, at"
                    + " cost at most 4 sx sy/b.",
                X2yClaims::withinTheorem)),
        new Claim(
                "x2y-ratio",
                "Section 10, the approximation factor; Table I",
                solvable
                    .where(HALVES, halves)
                    .always(
                        "The cost is at most 4 times the optimum.",
                        c -> 4 * c.cost() >= c.run(BINS).cost()))
            .stronger(
                solvable
                    .where(HALVES, halves)
                    .always(
                        "It is at most twice the optimum.",
                        c -> 2 * c.cost() >= c.run(BINS).cost())),
        new Claim(
            "unequal-capacities",
            "Section 11, last paragraph",
            ranges
                .a2a()
                .always(
                    "A schema for a common divisor q runs on reducers of capacities 2q and 3q,"
                        + " given enough of them.",
                    X2yClaims::runsOnMultiples)));
  }

  private static boolean atLeastArea(Case c, long factor) {
    return c.cost() * c.q >= factor * c.sx() * c.sy()
        && c.reducers() * c.q * c.q >= factor * c.sx() * c.sy();
  }

  private static Options asDescribed(Case c) {
    return c.options().withSplit(c.instance.size(HeaviestPair.of(c.instance).first()));
  }

  private static boolean withinTheorem(Case c) {
    Result result = c.run(BINS);
    return c.atMost(result.reducerCount(), 16 * c.sx() * c.sy(), c.q * c.q)
        && c.atMost(result.cost(), 8 * c.sx() * c.sy(), c.q);
  }

  private static boolean runsOnMultiples(Case c) {
    Schema schema = c.run(c.allFit(2) ? "bin-pairs" : "big-input-simple").schema().orElseThrow();
    return Stream.of(2, 3)
        .allMatch(
            hosted ->
                SchemaVerifier.verify(
                        c.instance.withCapacity(hosted * c.q),
                        Schema.of(
                            Lists.partition(
                                    Ints.asList(Items.range(0, schema.reducerCount())), hosted)
                                .stream()
                                .map(
                                    run ->
                                        run.stream()
                                            .flatMapToInt(r -> Arrays.stream(schema.reducer(r)))
                                            .distinct()
                                            .toArray())
                                .toList()))
                    .valid());
  }
}
