package org.mapschema.heuristics.paper;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Result;
import org.mapschema.core.internal.Runs;
import org.mapschema.core.internal.Search;

/** The best schema of those of the paper's algorithms that apply. */
public final class BestOfPaper implements Algorithm {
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

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "the best of the paper's algorithms that apply",
        "none",
        "that of each of them");
  }

  @Override
  public Optional<String> whyNot(Instance instance, Options options) {
    if (MEMBERS.stream().anyMatch(member -> member.whyNot(instance, options).isEmpty())) {
      return Optional.empty();
    }
    Algorithm general =
        instance.problem() == Problem.X2Y
            ? new X2yBins()
            : PaperAlgorithm.unlessAllFit(instance, 2).isEmpty()
                ? new BinPairs()
                : new BigInputSimple();
    return general.whyNot(instance, options);
  }

  @Override
  public Result solve(Instance instance, Options options) {
    return Runs.asGiven(this, instance, options, search -> offerAll(search, options));
  }

  /** Offers the schema of each algorithm that applies. For mapschema's own planner. */
  public static void offerAll(Search search, Options options) {
    for (Construction member : MEMBERS) {
      boolean calledOff = search.isAbandoned() && search.best().isPresent();
      if (!calledOff && member.whyNot(search.instance(), options).isEmpty()) {
        search.offer(member.build(search.instance(), options), member.name());
      }
    }
  }
}
