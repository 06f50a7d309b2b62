package org.mapschema.exact.internal.tree.count;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Copies;

/**
 * Chooses the count to branch on: by what each has gained before, and by trial until that is known.
 */
final class Branching {

  /** Each trial solves two programs, so only the likeliest choices get one. */
  private static final int TRIALS = 5;

  /** The largest threshold that a certificate can state. */
  private static final int MOST_IN_CROWD = 7;

  /** Up to here, the number of a crowd's count is exact in any JSON reader. */
  private static final int MOST_CROWDED_INPUTS = 50;

  private static final double INTEGRAL = 1e-5;

  /** Gains are multiplied, and one of 0 must not hide the other. */
  private static final double LEAST_GAIN = 1e-7;

  /** The prior only tips the balance between like gains. */
  private static final double PRIOR_POWER = 0.2;

  /** The counts of at most {@code atMost} go one way, and the larger ones the other. */
  record Choice(long set, int atMost, double count) {
    double fraction(boolean up) {
      return Math.max(0.2, up ? atMost + 1 - count : count - atMost);
    }
  }

  /** Solves a child roughly and returns its gain in objective. */
  interface Trial {
    double gain(Choice choice, boolean up);
  }

  private static final class History {
    final double[] gains = new double[2];
    final int[] samples = new int[2];

    double expected(Choice choice, boolean up) {
      return gains[up ? 1 : 0] / Math.max(1, samples[up ? 1 : 0]) * choice.fraction(up);
    }
  }

  private final Map<Long, History> histories = new HashMap<>();
  private final int inputs;
  private final Columns columns;

  /**
   * How many reducers hold so many of the largest inputs. Where only reducers count, such mixes
   * decide.
   */
  private final long[] crowds;

  /** A branch on the objective itself would flatten it, and leave trials nothing to measure. */
  private final int firstRow;

  /** Each size over the capacity. */
  private final double[] shares;

  /**
   * The pairs that need not meet, and half fill a reducer. Which of them travel together shapes a
   * schema.
   */
  private final long[] companions;

  Branching(Instance instance, Objective objective, Columns columns) {
    this.columns = columns;
    crowds =
        objective == Objective.REDUCERS && instance.inputCount() <= MOST_CROWDED_INPUTS
            ? crowds(instance)
            : new long[0];
    inputs = instance.inputCount();
    shares =
        Arrays.stream(instance.sizes())
            .mapToDouble(size -> (double) size / (double) instance.room().largest())
            .toArray();
    firstRow = objective == Objective.COST ? 0 : 1;
    companions =
        IntStream.range(0, inputs)
            .boxed()
            .flatMapToLong(
                a ->
                    IntStream.range(0, a)
                        .filter(b -> !instance.mustMeet(a, b) && shares[a] + shares[b] >= 0.5)
                        .mapToLong(b -> 1L << a | 1L << b))
            .toArray();
  }

  /** The counts that are fractional at an optimum; those that shape a schema first. */
  List<Choice> candidates(Relaxation lp) {
    double[] counts = new double[lp.rowCount];
    for (int position = 0; position < lp.rowCount; position++) {
      int variable = lp.basis[position];
      for (int e = variable < 0 ? 0 : lp.starts[variable];
          variable >= 0 && e < lp.starts[variable + 1];
          e++) {
        counts[lp.entries[e]] += lp.values[position];
      }
    }
    List<Choice> choices = new ArrayList<>();
    int[] used =
        IntStream.range(0, lp.rowCount)
            .filter(p -> lp.basis[p] >= 0 && lp.values[p] > INTEGRAL)
            .toArray();
    for (int r = firstRow; r <= inputs; r++) {
      addIfFractional(choices, lp.rowSets[r], counts[r]);
    }
    for (long set : Longs.concat(companions, crowds)) {
      addIfFractional(choices, set, count(lp, used, set));
    }
    if (choices.isEmpty()) {
      addOverdrawn(choices, lp, used, counts);
    }
    if (!choices.isEmpty()) {
      return choices;
    }
    for (int r = inputs + 1; r < lp.rowCount; r++) {
      addIfFractional(choices, lp.rowSets[r], counts[r]);
    }
    Map<Long, Double> triples = new HashMap<>();
    for (int position : used) {
      addTriples(triples, mask(lp, position), lp.values[position]);
    }
    triples.forEach(
        (set, count) -> {
          if (lp.rowOf(set) < 0) {
            addIfFractional(choices, set, count);
          }
        });
    if (choices.isEmpty()) {
      // If any set is used fractionally, the count of a largest such set is fractional.
      for (int position : used) {
        addIfFractional(choices, mask(lp, position), count(lp, used, mask(lp, position)));
      }
    }
    return choices;
  }

  private long[] crowds(Instance instance) {
    LongStream.Builder counts = LongStream.builder();
    for (RequiredPairs.Side side : instance.pairs().sides()) {
      for (int end = side.from() + 2; end <= side.to(); end++) {
        boolean splitsTwins = end < side.to() && Copies.isTwinOfPrevious(instance, end);
        for (int members = 1;
            !splitsTwins && members <= Math.min(MOST_IN_CROWD, end - side.from() - 1);
            members++) {
          counts.add(columns.withAtLeast(members, (1L << end) - (1L << side.from())));
        }
      }
    }
    return counts.build().toArray();
  }

  private static long mask(Relaxation lp, int position) {
    return lp.all.masks[lp.ids[lp.basis[position]]];
  }

  private static double count(Relaxation lp, int[] used, long set) {
    double count = 0;
    for (int position : used) {
      count += lp.all.adds(mask(lp, position), set) ? lp.values[position] : 0;
    }
    return count;
  }

  /** The inputs that use a set which needs more copies than they have. Capping them bans it. */
  private void addOverdrawn(List<Choice> choices, Relaxation lp, int[] used, double[] counts) {
    double[] overdrawn = new double[inputs];
    for (int position : used) {
      byte[] forced = lp.all.forcedCopies[lp.ids[lp.basis[position]]];
      int[] members = Items.ofMask(mask(lp, position));
      for (int k = 0; k < members.length; k++) {
        overdrawn[members[k]] += forced[k] > counts[1 + members[k]] + 0.5 ? lp.values[position] : 0;
      }
    }
    for (int i = 0; i < inputs; i++) {
      int copies = (int) Math.round(counts[1 + i]);
      if (overdrawn[i] > 0 && lp.least[1 + i] <= copies && copies < lp.most[1 + i]) {
        choices.add(new Choice(1L << i, copies, copies + Math.min(0.5, overdrawn[i])));
      }
    }
  }

  private static void addTriples(Map<Long, Double> triples, long set, double value) {
    for (long a = set; a != 0; a &= a - 1) {
      for (long b = a & (a - 1); b != 0; b &= b - 1) {
        for (long c = b & (b - 1); c != 0; c &= c - 1) {
          triples.merge(
              Long.lowestOneBit(a) | Long.lowestOneBit(b) | Long.lowestOneBit(c),
              value,
              Double::sum);
        }
      }
    }
  }

  private static void addIfFractional(List<Choice> choices, long set, double count) {
    if (Math.abs(count - Math.rint(count)) > INTEGRAL) {
      choices.add(new Choice(set, (int) count, count));
    }
  }

  /** A trial that gains {@code enough} closes its child, which nothing beats. */
  Choice choose(List<Choice> candidates, double enough, Trial trial) {
    double[] promise = candidates.stream().mapToDouble(this::promise).toArray();
    List<Integer> order =
        IntStream.range(0, promise.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -promise[i]))
            .toList();
    Choice best = candidates.get(order.get(0));
    double bestScore = -1;
    for (int rank = 0; rank < Math.min(order.size(), TRIALS) && order.size() > 1; rank++) {
      Choice choice = candidates.get(order.get(rank));
      double down = trial.gain(choice, false);
      double up = trial.gain(choice, true);
      learn(choice, false, down);
      learn(choice, true, up);
      if (Math.max(down, up) >= enough) {
        return choice;
      }
      double score =
          Math.max(LEAST_GAIN, down)
              * Math.max(LEAST_GAIN, up)
              * Math.pow(prior(choice), PRIOR_POWER);
      if (score > bestScore) {
        bestScore = score;
        best = choice;
      }
    }
    return best;
  }

  /** Even splits on large inputs are best, which decides where trials see no difference. */
  private double prior(Choice choice) {
    double prior = choice.fraction(false) * choice.fraction(true);
    for (long rest = columns.isPlain(choice.set) ? choice.set : 0; rest != 0; rest &= rest - 1) {
      prior *= Math.pow(3 * shares[Long.numberOfTrailingZeros(rest)], 2);
    }
    return prior;
  }

  private double promise(Choice choice) {
    History history = histories.get(choice.set);
    if (history == null) {
      return 1e3 * prior(choice) / Long.bitCount(choice.set | 1);
    }
    return Math.max(LEAST_GAIN, history.expected(choice, false))
        * Math.max(LEAST_GAIN, history.expected(choice, true));
  }

  void learn(Choice choice, boolean up, double gain) {
    History history = histories.computeIfAbsent(choice.set, unused -> new History());
    history.gains[up ? 1 : 0] += gain / choice.fraction(up);
    history.samples[up ? 1 : 0]++;
  }

  /**
   * With large sizes, rounding can leave the multipliers just short at an integer solution. Raising
   * the lower bounds to that solution's counts lets {@link CountingRule#countsAlone} finish
   * exactly.
   */
  Optional<Choice> pinning(Relaxation lp) {
    List<Long> used = lp.solution();
    return IntStream.rangeClosed(0, inputs)
        .mapToObj(
            r -> {
              int count = (int) used.stream().filter(set -> (lp.rowSets[r] & ~set) == 0).count();
              return new Choice(lp.rowSets[r], count - 1, count);
            })
        .filter(choice -> choice.atMost() >= lp.least[lp.rowOf(choice.set())])
        .findFirst();
  }
}
