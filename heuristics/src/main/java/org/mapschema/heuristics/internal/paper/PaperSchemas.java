package org.mapschema.heuristics.internal.paper;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsolver;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.heuristics.paper.Au;
import org.mapschema.heuristics.paper.AuBins;
import org.mapschema.heuristics.paper.AuNearestPrime;
import org.mapschema.heuristics.paper.AuPlusOne;
import org.mapschema.heuristics.paper.AuTree;
import org.mapschema.heuristics.paper.BigInput;
import org.mapschema.heuristics.paper.BigInputSimple;
import org.mapschema.heuristics.paper.BinPairs;
import org.mapschema.heuristics.paper.Hybrid;
import org.mapschema.heuristics.paper.Teams;
import org.mapschema.heuristics.paper.Triples;
import org.mapschema.heuristics.paper.TwoStep;
import org.mapschema.heuristics.paper.X2yBins;

/** The paper's algorithms as a team, for whoever wants the best of them. */
public final class PaperSchemas implements Subsolver {
  private static final Construction AU_BINS = new AuBins();

  /**
   * Up to this s/q, verifying the schema of {@code au-bins} is no slower than the planner's own.
   */
  private static final long QUICKLY_VERIFIED_SPREAD = 240;

  private static final List<Construction> MEMBERS =
      List.of(
          new BinPairs(),
          new Teams(),
          new Triples(),
          new Au(),
          new AuPlusOne(),
          new TwoStep(),
          new AuNearestPrime(),
          new AuTree(),
          AU_BINS,
          new Hybrid(),
          new BigInput(),
          new BigInputSimple(),
          new X2yBins());

  /** From this s/q on, their schemas take long enough to build that they wait for the plans. */
  private static final long LARGE_SPREAD = 100;

  /**
   * These join two halves of a reducer, or three thirds, so an average input has 1.5 s/q - 3 copies
   * or more.
   */
  private static final Set<String> HALVING =
      Set.of("bin-pairs", "teams", "triples", "two-step", "hybrid");

  private record Best(Optional<Incumbent> incumbent) {}

  /** Why none applies, which only the size of the schema or a bad setting can cause. */
  public static Optional<String> refusal(Instance instance, Options options) {
    if (MEMBERS.stream().anyMatch(member -> member.whyNot(instance, options).isEmpty())) {
      return Optional.empty();
    }
    Algorithm general =
        instance.problem() == Problem.X2Y
            ? new X2yBins()
            : Longs.max(instance.sizes()) <= instance.capacity() / 2
                ? new BinPairs()
                : new BigInputSimple();
    return general.whyNot(instance, options);
  }

  /** Offers the schema of each algorithm that applies. */
  public static void offerAll(SearchContext search, Options options) {
    offer(search, options, MEMBERS);
  }

  @Override
  public String name() {
    return "paper";
  }

  /** Whether they take so long to build that other constructions go first. */
  public static boolean areSlow(SearchContext search) {
    Instance instance = search.instance();
    return instance.problem() == Problem.A2A
        && instance.totalSize() / instance.capacity() >= LARGE_SPREAD;
  }

  @Override
  public void run(SearchContext search, Budget budget, Solver solver) {
    (outdoesHalving(search)
            ? bestOf(search, member -> !HALVING.contains(member.name()))
            : best(search))
        .ifPresent(best -> search.offer(best.schema(), best.by()));
  }

  /** Whether the best schema is below 1.45 s^2/q, or that many times s/q reducers. */
  private static boolean outdoesHalving(SearchContext search) {
    BigInteger q = BigInteger.valueOf(search.instance().capacity());
    return areSlow(search)
        && search.best().isPresent()
        && BigInteger.valueOf(search.cutoff())
                .multiply(search.objective() == Objective.COST ? q : q.pow(2))
                .multiply(BigInteger.valueOf(100))
                .compareTo(
                    BigInteger.valueOf(search.instance().totalSize())
                        .pow(2)
                        .multiply(BigInteger.valueOf(145)))
            < 0;
  }

  /** The best of them within the search's reducer limit. They are built once in a run. */
  public static Optional<Incumbent> best(SearchContext search) {
    return search.once(Best.class, () -> new Best(bestOf(search, member -> true))).incumbent;
  }

  private static Optional<Incumbent> bestOf(SearchContext search, Predicate<Construction> wanted) {
    Options given = search.options();
    Options plain =
        Options.defaults()
            .withObjective(given.objective())
            .withPacking(given.packing())
            .withCancellation(given::isCancelled);
    Options options = given.k().isPresent() ? plain.withK(given.k().getAsInt()) : plain;
    SearchContext own = search.again(given.timeLimit());
    offer(own, options, inTime(search).stream().filter(wanted).toList());
    return own.close().best();
  }

  /**
   * Verifying {@code au-bins} takes up to 2 (s/q)^4 nanoseconds, so it is left out, with a note, if
   * that exceeds the time limit.
   */
  private static List<Construction> inTime(SearchContext search) {
    long spread = search.instance().totalSize() / search.instance().capacity();
    boolean slow =
        spread > QUICKLY_VERIFIED_SPREAD
            && BigInteger.valueOf(spread)
                    .pow(4)
                    .shiftLeft(1)
                    .compareTo(BigInteger.valueOf(search.options().timeLimit().toNanos()))
                > 0;
    // Its bins are at most q/(s/q - 1); to pack them just for the note would take long too.
    if (slow
        && search.instance().problem() == Problem.A2A
        && Longs.max(search.instance().sizes()) <= search.instance().capacity() / (spread - 1)) {
      search.note(
          "au-bins may be a little better, but verifying its schema would outlast the time limit");
    }
    return MEMBERS.stream().filter(member -> !slow || !member.equals(AU_BINS)).toList();
  }

  private static void offer(SearchContext search, Options options, List<Construction> members) {
    // The search sees to a limit on the number of reducers.
    Instance instance = search.instance().withCapacity(search.instance().room().common());
    for (Construction member : members) {
      boolean calledOff = search.isAbandoned() && search.best().isPresent();
      if (!calledOff && member.whyNot(instance, options).isEmpty()) {
        Schema schema = member.build(instance, options);
        if (Costs.canState(search.instance(), schema)) {
          search.offer(schema, member.name());
        }
      }
    }
  }
}
