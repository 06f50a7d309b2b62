package org.mapschema.benchmarks;

import static org.mapschema.benchmarks.Gaps.atSpread;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.mapschema.benchmarks.differential.Thinning;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.Family;

/** Seeded instances of every kind and scale, each with an objective. */
final class AblationCases {
  record Case(String name, Instance instance, Objective objective) {}

  private final Random random = new Random(22);
  private final List<Case> cases = new ArrayList<>();

  private AblationCases() {}

  static List<Case> all() {
    AblationCases all = new AblationCases();
    all.addAllPairs();
    all.addEqualSizes();
    all.addCrossPairs();
    all.addListedPairs();
    all.addFleets();
    all.addFewCopies();
    all.addStructuredPairs();
    return all.cases;
  }

  private void addAllPairs() {
    cost("a2a-14", Family.UNIFORM.generate(14, 100, 1));
    cost("a2a-40", atSpread(uniform(40, 10, 40), 4.3));
    reducers("a2a-60-wide", Family.UNIFORM.generate(60, 1000, 1));
    cost("a2a-100", atSpread(logNormal(100), 2.7));
    reducers("a2a-120", atSpread(logNormal(120), 6.3));
    cost("a2a-150", atSpread(uniform(150, 50, 300), 11.5));
    cost("a2a-500", atSpread(logNormal(500), 6.4));
    reducers("a2a-500-tight", atSpread(logNormal(500), 26));
    reducers("a2a-400-tight", atSpread(logNormal(400), 17.4));
    cost("a2a-700-wide", Family.UNIFORM.generate(700, 1000, 1));
    cost("a2a-1500", atSpread(logNormal(1500), 20));
    reducers("a2a-3000-loose", atSpread(logNormal(3000), 4.4));
    cost("a2a-3000", atSpread(logNormal(3000), 9.6));
    cost("a2a-3000-tight", atSpread(logNormal(3000), 70));
    reducers("a2a-20000", atSpread(logNormal(20_000), 33));
    cost("a2a-100000", atSpread(logNormal(100_000), 5.5));
  }

  private void addEqualSizes() {
    for (int[] design : new int[][] {{30, 6}, {59, 9}, {84, 8}, {120, 6}, {26_000, 4000}}) {
      reducers(
          "equal-" + design[0] + "-" + design[1],
          Instance.a2a(design[1], uniform(design[0], 1, 1)));
    }
  }

  private void addCrossPairs() {
    cost("x2y-16", Family.X2Y.generate(16, 100, 1));
    cost("x2y-100", Family.X2Y.generate(100, 1000, 1));
    reducers("x2y-1000-wide", Instance.x2y(1000, uniform(500, 100, 450), uniform(500, 100, 450)));
    cost("x2y-2240-wide", Instance.x2y(1000, uniform(2200, 260, 400), uniform(40, 260, 400)));
    reducers("x2y-3000", Instance.x2y(150_000, logNormal(900), logNormal(2100)));
    reducers("packing-150", Instance.x2y(1001, uniform(150, 200, 700), new long[] {1}));
    reducers("packing-600", Instance.x2y(1001, uniform(600, 250, 400), new long[] {1}));
  }

  private void addListedPairs() {
    cost("pairs-25", listed(uniform(25, 1, 1), 7, 0.15));
    cost("pairs-150-dense", listed(uniform(150, 5, 40), 300, 0.5));
    reducers("pairs-2000", listed(logNormal(2000), 12_000, 0.003));
    cost("pairs-20000", listed(uniform(20_000, 1, 1), 300, 0.0004));
    Instance parts = Instance.a2a(100, uniform(240, 8, 35));
    cost(
        "pairs-12-parts",
        Thinning.where(parts, (a, b) -> a % 12 == b % 12 && random.nextInt(10) < 8));
    cost(
        "resumed-3000",
        atSpread(logNormal(3000), 18).withDone(Schema.of(IntStream.range(0, 2400).toArray())));
  }

  private void addFleets() {
    cost("fleet-8", onFleet(Family.UNIFORM.generate(8, 30, 1), 2));
    reducers("fleet-100", onFleet(atSpread(logNormal(100), 5.2), 5));
    reducers("fleet-3000", onFleet(atSpread(logNormal(3000), 24), 40));
    cost("fleet-20000", onFleet(atSpread(logNormal(20_000), 5.5), 2));
  }

  private void addFewCopies() {
    cost("few-copies-30", atSpread(uniform(30, 40, 110), 2.4));
    cost("few-copies-40", atSpread(uniform(40, 40, 110), 2.65));
    cost("few-copies-5000", Instance.a2a(2000, uniform(5000, 1, 1)));
  }

  private void addStructuredPairs() {
    cost("pairs-600-random", listed(uniform(600, 1, 1), 120, 0.2));
    cost("pairs-200-tight", listed(logNormal(200), 6000, 0.1));
    int[] corners = Items.range(0, 4096);
    Collections.shuffle(Ints.asList(corners), random);
    cost(
        "pairs-cube",
        Thinning.where(
            Instance.a2a(16, uniform(corners.length, 1, 1)),
            (a, b) -> Integer.bitCount(corners[a] ^ corners[b]) == 1));
  }

  private void cost(String name, Instance instance) {
    cases.add(new Case(name, instance, Objective.COST));
  }

  private void reducers(String name, Instance instance) {
    cases.add(new Case(name, instance, Objective.REDUCERS));
  }

  private long[] uniform(int count, long least, long most) {
    return random.longs(count, least, most + 1).toArray();
  }

  private long[] logNormal(int count) {
    return Gaps.logNormal(count, random);
  }

  private Instance listed(long[] sizes, long capacity, double density) {
    int pairs = (int) (density * sizes.length * (sizes.length - 1) / 2);
    return Instance.a2a(capacity, sizes)
        .withPairs(random.ints(2L * pairs, 0, sizes.length).toArray());
  }

  /** So many reducers have 1.6 times the capacity. */
  private static Instance onFleet(Instance instance, int large) {
    return instance.withRoom(
        ReducerRoom.of(
            List.of(
                new ReducerRoom.Machines(instance.capacity() * 8 / 5, OptionalInt.of(large)),
                new ReducerRoom.Machines(instance.capacity(), OptionalInt.empty()))));
  }
}
