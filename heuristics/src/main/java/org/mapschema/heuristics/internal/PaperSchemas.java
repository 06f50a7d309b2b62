package org.mapschema.heuristics.internal;

import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.Costs;
import org.mapschema.core.internal.Search;
import org.mapschema.heuristics.paper.Au;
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
public final class PaperSchemas {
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
          new Hybrid(),
          new BigInput(),
          new BigInputSimple(),
          new X2yBins());

  private PaperSchemas() {}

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
    for (Construction member : MEMBERS) {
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
