package org.mapschema.heuristics.internal.search;

import java.util.SplittableRandom;
import org.mapschema.core.Objective;

/**
 * Local search with pair weights. Whenever the schema is valid it is saved and then made too small,
 * by a reducer or by some cost. Each step covers one uncovered pair by the best move that there is,
 * and the pairs that stay uncovered gain weight until covering them is worth the damage.
 */
final class WeightedRepair {

  /** A move that ejects more does too much damage to be the best. */
  private static final int MOST_EJECTED = 8;

  /** It keeps a drop as cheap as a step, however many copies there are. */
  private static final int DROP_SAMPLE = 100;

  private static final int NEW_REDUCER = -2;

  final Cover cover;
  private final Objective objective;
  private final int maxReducers;
  private final SplittableRandom random;
  private final PairWeights weights;
  private final int[] lastHome;
  private final long[] leftAt;
  private long best = Long.MAX_VALUE;
  private long work;

  /** What a unit of cost is worth in weight: the loss per size of recent drops. */
  private double costRate;

  private double moveScore;
  private int moveInput;
  private int moveReducer;
  private int[] moveEjected = new int[MOST_EJECTED];
  private int moveEjectedCount;
  private int[] ejected = new int[MOST_EJECTED];
  private int tenure;

  /** Takes over a valid schema. For the cost, it never opens more than {@code maxReducers}. */
  WeightedRepair(
      Cover cover,
      PairWeights weights,
      Objective objective,
      int maxReducers,
      SplittableRandom random) {
    this.cover = cover;
    this.weights = weights;
    this.objective = objective;
    this.maxReducers = maxReducers;
    this.random = random;
    lastHome = new int[cover.n];
    leftAt = new long[cover.n];
    cover.clock += 100;
    saveAndShrink();
  }

  /** The value of the saved schema. */
  long best() {
    return best;
  }

  /** The budget so far, in inner-loop turns. */
  long work() {
    return work;
  }

  void step() {
    cover.clock++;
    if (cover.uncoveredCount == 0) {
      saveAndShrink();
      return;
    }
    int pair = cover.uncovered[random.nextInt(cover.uncoveredCount)];
    int a = pair / cover.n;
    int b = pair % cover.n;
    tenure = 1 + random.nextInt(3);
    moveScore = Double.NEGATIVE_INFINITY;
    moveReducer = -1;
    if (cover.reducerCount < (objective == Objective.COST ? maxReducers : best - 1)
        && cover.sizes[a] + cover.sizes[b] <= cover.limit(0)) {
      keep(
          cover.missing[a][b] - costRate * (double) (cover.sizes[a] + cover.sizes[b]),
          a,
          NEW_REDUCER,
          0);
    }
    considerHomes(a, b);
    considerHomes(b, a);
    if (moveReducer == NEW_REDUCER) {
      int reducer = cover.open();
      cover.add(a, reducer);
      cover.add(b, reducer);
    } else if (moveReducer >= 0) {
      for (int i = 0; i < moveEjectedCount; i++) {
        remove(moveEjected[i]);
      }
      cover.add(moveInput, moveReducer);
      work += 8L * cover.lengths[moveReducer];
    }
    if (objective == Objective.COST) {
      dropUntilCheaper();
    }
    work += 30 + weights.stress(cover, random);
  }

  private void saveAndShrink() {
    if (objective == Objective.COST) {
      Greedy.dropSpareCopies(cover);
    }
    best = objective == Objective.COST ? cover.cost : cover.reducerCount;
    cover.save();
    work += cover.copyLimit;
    if (objective == Objective.COST) {
      dropUntilCheaper();
    } else {
      cover.close(leastUsefulReducer());
    }
  }

  private int leastUsefulReducer() {
    int least = 0;
    long leastLoss = Long.MAX_VALUE;
    for (int reducer = 0; reducer < cover.reducerLimit; reducer++) {
      long loss = 0;
      for (int slot = 0; slot < cover.lengths[reducer]; slot++) {
        loss += cover.losses[cover.copiesIn[reducer][slot]];
      }
      if (cover.lengths[reducer] > 0 && loss < leastLoss) {
        leastLoss = loss;
        least = reducer;
      }
    }
    return least;
  }

  /** Scores adding {@code guest} to each reducer of {@code host}. */
  private void considerHomes(int host, int guest) {
    int[] missing = cover.missing[guest];
    long[] sizes = cover.sizes;
    int[] losses = cover.losses;
    long frozenFrom = cover.clock - tenure;
    int homes = cover.homeCounts[host];
    int offset = homes == 0 ? 0 : random.nextInt(homes);
    for (int h = 0; h < homes; h++) {
      int reducer = cover.homes[host][h + offset < homes ? h + offset : h + offset - homes];
      if (lastHome[guest] == reducer && leftAt[guest] >= frozenFrom) {
        continue;
      }
      int[] members = cover.members[reducer];
      int[] copies = cover.copiesIn[reducer];
      int length = cover.lengths[reducer];
      work += 4 + 2L * length;
      int gain = 0;
      for (int slot = 0; slot < length; slot++) {
        gain += missing[members[slot]];
      }
      double score = gain - costRate * (double) sizes[guest];
      long excess = cover.loads[reducer] + sizes[guest] - cover.limit(cover.loads[reducer]);
      if (excess <= 0) {
        keep(score, guest, reducer, 0);
        continue;
      }
      double smallLoss = Double.POSITIVE_INFINITY;
      for (int slot = 0; slot < length; slot++) {
        int member = members[slot];
        double loss = losses[copies[slot]] + missing[member] - costRate * (double) sizes[member];
        if (score - loss > moveScore
            && member != host
            && cover.addedAt[copies[slot]] < frozenFrom) {
          if (sizes[member] >= excess) {
            ejected[0] = copies[slot];
            keep(score - loss, guest, reducer, 1);
          } else {
            smallLoss = Math.min(smallLoss, loss);
          }
        }
      }
      if (score - 2 * smallLoss > moveScore) {
        considerEjectingSeveral(host, guest, reducer, score, excess);
      }
    }
  }

  /** Makes room with several small inputs, chosen greedily by their loss for the room they free. */
  private void considerEjectingSeveral(int host, int guest, int reducer, double gain, long excess) {
    int[] missing = cover.missing[guest];
    int length = cover.lengths[reducer];
    double score = gain;
    long needed = excess;
    for (int count = 0; count < MOST_EJECTED && score > moveScore; count++) {
      work += 3L * length;
      int pick = -1;
      double pickLoss = 0;
      double pickFreed = 1;
      for (int slot = 0; slot < length; slot++) {
        int member = cover.members[reducer][slot];
        int copy = cover.copiesIn[reducer][slot];
        long size = cover.sizes[member];
        double loss = cover.losses[copy] + missing[member] - costRate * (double) size;
        double freed = (double) Math.min(size, needed);
        if (size < excess
            && (pick < 0 || loss * pickFreed < pickLoss * freed)
            && member != host
            && cover.addedAt[copy] < cover.clock - tenure
            && !isEjected(copy, count)) {
          pick = copy;
          pickLoss = loss;
          pickFreed = freed;
        }
      }
      if (pick < 0) {
        return;
      }
      ejected[count] = pick;
      score -= pickLoss;
      needed -= cover.sizes[cover.inputOf[pick]];
      if (needed <= 0) {
        keep(score, guest, reducer, count + 1);
        return;
      }
    }
  }

  private boolean isEjected(int copy, int count) {
    for (int i = 0; i < count; i++) {
      if (ejected[i] == copy) {
        return true;
      }
    }
    return false;
  }

  private void keep(double score, int input, int reducer, int ejectedCount) {
    if (score > moveScore) {
      moveScore = score;
      moveInput = input;
      moveReducer = reducer;
      moveEjectedCount = ejectedCount;
      int[] spare = moveEjected;
      moveEjected = ejected;
      ejected = spare;
    }
  }

  /** Drops the copies that lose the least weight for their size, among a random run of copies. */
  private void dropUntilCheaper() {
    while (cover.cost >= best) {
      int limit = cover.copyLimit;
      int sample = Math.min(limit, DROP_SAMPLE);
      int pick = -1;
      double pickRate = Double.POSITIVE_INFINITY;
      int copy = random.nextInt(limit);
      for (int seen = 0;
          seen < sample || pick < 0;
          seen++, copy = copy + 1 < limit ? copy + 1 : 0) {
        double size = (double) cover.sizes[cover.inputOf[copy]];
        if (cover.losses[copy] < pickRate * size
            && cover.reducerOf[copy] >= 0
            && (seen >= limit || cover.addedAt[copy] < cover.clock - tenure)) {
          pick = copy;
          pickRate = cover.losses[copy] / size;
        }
      }
      work += 2L * sample + 8L * cover.lengths[cover.reducerOf[pick]];
      costRate += (pickRate - costRate) / 16;
      int reducer = cover.reducerOf[pick];
      remove(pick);
      if (cover.lengths[reducer] == 1) {
        cover.close(reducer);
      }
    }
  }

  private void remove(int copy) {
    lastHome[cover.inputOf[copy]] = cover.reducerOf[copy];
    leftAt[cover.inputOf[copy]] = cover.clock;
    cover.remove(copy);
  }
}
