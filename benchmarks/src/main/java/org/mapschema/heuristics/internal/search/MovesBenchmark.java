package org.mapschema.heuristics.internal.search;

import java.util.Random;
import java.util.function.Supplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.instance.Normalised;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Moves a second of the two local searches. It shares their package to reach the inner loops. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class MovesBenchmark {
  private static final int BATCH = 1000;

  /** With sizes from 50 to 700, a reducer of 5,000 holds about 13 inputs. */
  @Param({"60", "480"})
  public int inputs;

  private WeightedRepair repair;
  private Annealing annealing;

  @Setup
  public void start() {
    Instance instance =
        new Normalised(Instance.a2a(5000, new Random(1).longs(inputs, 50, 700).toArray()))
            .instance();
    Budget budget = new Budget(Options.defaults());
    PairWeights weights = new PairWeights(instance, Objective.REDUCERS, budget);
    Supplier<Cover> greedy =
        () -> {
          Cover cover = new Cover(instance, weights::initial);
          Greedy.complete(cover, Schema.of(), budget.random(), () -> false);
          return cover;
        };
    repair =
        new WeightedRepair(
            greedy.get(), weights, Objective.REDUCERS, Integer.MAX_VALUE, budget.random());
    annealing = new Annealing(greedy.get(), budget);
  }

  /** One step scores every way to cover a pair, and makes the best. */
  @Benchmark
  public void repairStep() {
    repair.step();
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void annealingAttempt() {
    annealing.run(BATCH, 0.15);
  }
}
