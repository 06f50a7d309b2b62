package org.mapschema.verification.claims;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Packing;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.Copies;
import org.mapschema.core.internal.Items;
import org.mapschema.verification.compare.Ratio;

/** The general bounds and bin pairing (Section 4). */
final class BinClaims {
  private BinClaims() {}

  static List<Claim> over(Ranges ranges) {
    Range solvable = ranges.solvableA2a();
    Range halves = ranges.a2a().where("sizes at most q/2", c -> c.allFit(2));
    Range pairing = halves.where("s > q/2", c -> 2 * c.s > c.q);
    Range spread = ranges.a2a().where("s > q", c -> c.s > c.q).withK(2, 5, 1);
    Range packings =
        ranges.of(
            "every list of up to 6 sizes for bins of size q/2 up to 7",
            () ->
                Ranges.from(2, 6)
                    .flatMap(
                        m ->
                            Ranges.from(1, 7)
                                .flatMap(
                                    bin ->
                                        Ranges.multisets(m, bin)
                                            .map(sizes -> Instance.a2a(2L * bin, sizes)))));
    Predicate<Case> fewReducers =
        c -> c.atMost(c.run("bin-pairs").reducerCount(), 8 * c.s * c.s, c.q * c.q);
    Predicate<Case> lowCost = c -> c.atMost(c.run("bin-pairs").cost(), 4 * c.s * c.s, c.q);
    return List.of(
        new Claim(
                "a2a-lower-cost",
                solvable.always(
                    "Every A2A schema costs at least s^2/q.", c -> c.cost() * c.q >= c.s * c.s))
            .stronger(
                solvable.always(
                    "It costs at least the replication bound.", c -> c.cost() >= replication(c))),
        new Claim(
            "a2a-lower-reducers",
            solvable.always(
                "Every A2A schema has at least s^2/q^2 reducers.",
                c -> c.reducers() * c.q * c.q >= c.s * c.s)),
        new Claim(
                "bin-lower-cost",
                ranges
                    .a2a()
                    .withK(2, 5, 1)
                    .always(
                        "A schema whose reducers are at most k whole bins of size q/k costs at"
                            + " least s floor((sk/q - 1)/(k - 1)).",
                        c -> c.run("two-step").cost() >= binBound(c)))
            .literally(
                solvable
                    .then(ranges.units(6, 9, 3, 3))
                    .withK(2, 5, 1)
                    .always("Every schema costs at least that.", c -> c.cost() >= binBound(c))),
        new Claim(
                "bin-lower-dominates",
                spread.always(
                    "That bound for bins is at least s^2/q.",
                    c ->
                        Ratio.of(binBound(c.shownBy("bounds " + c.instance + " --k " + c.k)), 1)
                                .compareTo(c.note("s^2/q is", c.s * c.s, c.q))
                            >= 0))
            .corrected(
                spread.always(
                    "Without its floor it exceeds s^2/q.",
                    c ->
                        Ratio.of(c.s * (c.s * c.k - c.q), c.q * (c.k - 1))
                                .compareTo(Ratio.of(c.s * c.s, c.q))
                            > 0)),
        new Claim(
            "ffd-half-full",
            halves.always(
                "FFD and BFD leave at most one bin of size q/2 under half full.",
                c ->
                    Arrays.stream(Packing.values())
                        .allMatch(
                            packing ->
                                Arrays.stream(c.pack(packing, 2))
                                        .filter(
                                            bin -> 4 * Items.total(c.instance.sizes(), bin) < c.q)
                                        .count()
                                    <= 1))),
        new Claim(
                "ffd-eleven-ninths",
                packings.always(
                    "FFD and BFD use at most 11/9 of the fewest bins.",
                    c -> withinElevenNinths(c, 0)))
            .corrected(
                packings.always(
                    "They use at most 11/9 of the fewest bins, plus 6/9.",
                    c -> withinElevenNinths(c, 6))),
        new Claim(
                "k2-upper-reducers",
                pairing.always("Bin pairing uses at most 8 s^2/q^2 reducers.", fewReducers))
            .literally(halves.always("That holds without the unstated s > q/2.", fewReducers)),
        new Claim("k2-upper-cost", pairing.always("Bin pairing costs at most 4 s^2/q.", lowCost))
            .literally(halves.always("That holds without the unstated s > q/2.", lowCost)),
        new Claim(
                "table-input-constraints",
                ranges
                    .a2a()
                    .always("Bin pairing accepts inputs of any size.", c -> c.accepts("bin-pairs")))
            .corrected(
                ranges
                    .a2a()
                    .always(
                        "It accepts sizes up to q/2, and the big-input algorithm the other"
                            + " instances.",
                        c -> c.buildsValid(c.allFit(2) ? "bin-pairs" : "big-input-simple"))));
  }

  static long replication(Case c) {
    return Copies.cost(c.instance, Copies.byVolume(c.instance));
  }

  private static long binBound(Case c) {
    return c.note(
        "the bound for bins is", LowerBounds.ofBinSchemas(c.instance, c.k).longValueExact());
  }

  private static boolean withinElevenNinths(Case c, int extraNinths) {
    long fewest =
        c.note(
            "the fewest bins are",
            c.solved(
                    Instance.x2y(c.q / 2, c.instance.sizes(), new long[] {0}),
                    Objective.REDUCERS,
                    OptionalInt.empty())
                .value());
    c.shownBy(
        "compare --x-sizes "
            + Longs.join(",", c.instance.sizes())
            + " --y-sizes 0 --capacity "
            + c.q / 2
            + " --objective reducers --algorithms x2y-bins --split "
            + c.q / 2);
    return Arrays.stream(Packing.values())
        .allMatch(
            packing ->
                c.atMost(
                    c.note(packing.name() + " uses", c.pack(packing, 2).length),
                    11 * fewest + extraNinths,
                    9));
  }
}
