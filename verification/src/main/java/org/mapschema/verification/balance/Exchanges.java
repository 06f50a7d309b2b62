package org.mapschema.verification.balance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;

/**
 * Evens out the reducers' numbers of members. An input can join any block of its kind and still
 * meet its partners, so a large one trades places with several small ones.
 */
final class Exchanges {
  /** What 1% more cost must take off the mean squared relative deviation of the members. */
  private static final double PRICE = 0.3;

  /** It ends after so many rounds that changed nothing. Exact fits are rare. */
  private static final int PATIENCE = 1000;

  /** Or once no reducer has a member more than this much of the mean. */
  private static final double EVEN = 1.02;

  private final Blocks blocks;
  private final long[] sizes;
  private final long mostCost;
  private final Budget budget;
  private final SplittableRandom random = new SplittableRandom(0);

  /** For each reducer, the room that is left. */
  private final long[] free;

  /** For each reducer, its members of the kind in hand. */
  private final int[] counts;

  /** Each block's inputs, the smallest first. */
  private final List<NavigableSet<Member>> filling;

  private long cost;

  private record Member(long size, int input) {}

  private Exchanges(Instance instance, Schema schema, long mostCost, Budget budget) {
    this.mostCost = mostCost;
    this.budget = budget;
    blocks = new Blocks(instance, schema);
    sizes = instance.sizes();
    long[] loads = schema.loads(instance);
    free = instance.room().capacitiesFor(loads);
    Arrays.setAll(free, r -> free[r] - loads[r]);
    counts = new int[free.length];
    cost = schema.cost(instance);
    filling = Arrays.stream(blocks.members).map(this::sorted).toList();
  }

  private NavigableSet<Member> sorted(int[] inputs) {
    NavigableSet<Member> block =
        new TreeSet<>(Comparator.comparingLong(Member::size).thenComparingInt(Member::input));
    Arrays.stream(inputs).forEach(input -> block.add(new Member(sizes[input], input)));
    return block;
  }

  /** A valid schema with no more reducers, which keeps to this cost if the given one does. */
  static Schema evened(Instance instance, Schema schema, long mostCost, Budget budget) {
    if (budget.isSpent()) {
      return schema;
    }
    Exchanges exchanges = new Exchanges(instance, schema, mostCost, budget);
    Arrays.stream(exchanges.blocks.byKind())
        .filter(kind -> kind.length > 1)
        .forEach(exchanges::even);
    return exchanges.blocks.schema(
        exchanges.filling.stream()
            .map(block -> block.stream().mapToInt(Member::input).toArray())
            .toArray(int[][]::new));
  }

  private void even(int[] kind) {
    int[] reducers = Items.sortedSet(Items.gather(blocks.reducers, kind));
    Arrays.stream(reducers).forEach(r -> counts[r] = 0);
    for (int block : kind) {
      Arrays.stream(blocks.reducers[block]).forEach(r -> counts[r] += filling.get(block).size());
    }
    double mean = Arrays.stream(reducers).map(r -> counts[r]).average().orElseThrow();
    double price = PRICE * reducers.length * mean * mean / (double) Math.max(1, cost);
    for (int idle = 0;
        idle < PATIENCE
            && !budget.isSpent()
            && Arrays.stream(reducers).anyMatch(r -> counts[r] >= EVEN * mean + 1);
        idle++) {
      for (int from : kind) {
        if (excess(blocks.reducers[from], mean) > 0
            && exchange(kind[random.nextInt(kind.length)], from, mean, price)) {
          idle = 0;
        }
      }
    }
  }

  /** Tries to give the first block more members, from the second. */
  private boolean exchange(int to, int from, double mean, double price) {
    int[] gaining = Items.without(blocks.reducers[to], blocks.reducers[from]);
    int[] losing = Items.without(blocks.reducers[from], blocks.reducers[to]);
    int changed = gaining.length + losing.length;
    double pressure = excess(losing, mean) - excess(gaining, mean);
    if (changed == 0 || 2 * pressure <= changed) {
      return false;
    }
    int wanted = (int) Math.round(pressure / changed);
    List<Member> back = pick(filling.get(to));
    long returned = back.stream().mapToLong(Member::size).sum();
    NavigableSet<Member> offered =
        pick(filling.get(from)).stream()
            .filter(unused -> random.nextBoolean())
            .findFirst()
            .map(first -> filling.get(from).tailSet(first, true))
            .orElse(filling.get(from));
    List<Member> forth =
        smallest(offered, wanted + back.size(), returned - room(losing), returned + room(gaining));
    int more = forth.size() - back.size();
    long moved = forth.stream().mapToLong(Member::size).sum() - returned;
    double gain = more * (2 * pressure - (double) more * changed);
    double dearer = (double) moved * (gaining.length - losing.length);
    if (more <= 0
        || gain <= price * dearer + 1e-6
        || !isAffordable(moved, gaining.length - losing.length)) {
      return false;
    }
    forth.forEach(filling.get(from)::remove);
    back.forEach(filling.get(to)::remove);
    filling.get(to).addAll(forth);
    filling.get(from).addAll(back);
    shift(gaining, more, moved);
    shift(losing, -more, -moved);
    cost += moved * (gaining.length - losing.length);
    return true;
  }

  private boolean isAffordable(long moved, int copies) {
    return Long.signum(moved) * copies <= 0
        || Math.abs(moved) <= (mostCost - cost) / Math.abs(copies);
  }

  /** None, or one of a random size. */
  private List<Member> pick(NavigableSet<Member> block) {
    return block.isEmpty() || random.nextInt(4) == 0
        ? List.of()
        : List.of(
            requireNonNull(
                block.ceiling(
                    new Member(random.nextLong(block.first().size, block.last().size + 1), -1))));
  }

  /**
   * As many as possible, up to {@code most}, whose total lies in the range: the smallest ones, and
   * one that makes it fit.
   */
  private static List<Member> smallest(
      NavigableSet<Member> block, int most, long least, long greatest) {
    List<Member> passed = new ArrayList<>();
    List<Member> best = List.of();
    int before = 0;
    long total = 0;
    for (Member next : Iterables.limit(block, most)) {
      if (total + next.size > greatest) {
        break;
      }
      Member last =
          total + next.size >= least ? next : block.ceiling(new Member(least - total, -1));
      if (last != null && total + last.size <= greatest) {
        best = List.of(last);
        before = passed.size();
      }
      passed.add(next);
      total += next.size;
    }
    return Stream.concat(passed.stream().limit(before), best.stream()).toList();
  }

  private double excess(int[] reducers, double mean) {
    double excess = 0;
    for (int r : reducers) {
      excess += counts[r] - mean;
    }
    return excess;
  }

  /** No exchange moves more than all the inputs. */
  private long room(int[] reducers) {
    return Arrays.stream(reducers)
        .mapToLong(r -> free[r])
        .reduce(blocks.instance.totalSize(), Math::min);
  }

  private void shift(int[] reducers, int members, long size) {
    for (int r : reducers) {
      counts[r] += members;
      free[r] -= size;
    }
  }
}
