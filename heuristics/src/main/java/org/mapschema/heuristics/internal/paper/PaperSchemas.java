package org.mapschema.heuristics.internal.paper;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.heuristics.internal.construct.Constructor;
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
public final class PaperSchemas implements Constructor {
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

  private record Best(Optional<Search.Incumbent> incumbent) {}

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
  public static void offerAll(Search search, Options options) {
    offer(search, options, MEMBERS);
  }

  @Override
  public boolean suits(Search search) {
    return true;
  }

  @Override
  public void offer(Search search) {
    best(search).ifPresent(best -> search.offer(best.schema(), best.by()));
  }

  /** The best of them within the search's reducer limit. They are built once in a run. */
  public static Optional<Search.Incumbent> best(Search search) {
    return search.once(
            Best.class,
            () -> {
              Options given = search.options();
              Options plain =
                  Options.defaults()
                      .withObjective(given.objective())
                      .withPacking(given.packing())
                      .withCancellation(given::isCancelled);
              Options options = given.k().isPresent() ? plain.withK(given.k().getAsInt()) : plain;
              Search own = search.again(given.timeLimit());
              offer(own, options, inTime(search, options));
              return new Best(own.close().best());
            })
        .incumbent;
  }

  /**
   * Verifying {@code au-bins} takes up to 2 (s/q)^4 nanoseconds, so it is left out, with a note, if
   * that exceeds the time limit.
   */
  private static List<Construction> inTime(Search search, Options options) {
    long spread = search.instance().totalSize() / search.instance().capacity();
    boolean slow =
        spread > QUICKLY_VERIFIED_SPREAD
            && BigInteger.valueOf(spread)
                    .pow(4)
                    .shiftLeft(1)
                    .compareTo(BigInteger.valueOf(search.options().timeLimit().toNanos()))
                > 0;
    if (slow && AU_BINS.whyNot(search.instance(), options).isEmpty()) {
      search.note(
          "au-bins may be a little better, but verifying its schema would outlast the time limit");
    }
    return MEMBERS.stream().filter(member -> !slow || !member.equals(AU_BINS)).toList();
  }

  private static void offer(Search search, Options options, List<Construction> members) {
    for (Construction member : members) {
      boolean calledOff = search.isAbandoned() && search.best().isPresent();
      if (!calledOff && member.whyNot(search.instance(), options).isEmpty()) {
        Schema schema = member.build(search.instance(), options);
        if (Costs.canState(search.instance(), schema)) {
          search.offer(schema, member.name());
        }
      }
    }
  }
}
