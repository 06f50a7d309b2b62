package org.mapschema.heuristics.paper;

import java.util.Optional;
import java.util.Set;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Extension;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.internal.engine.Runs;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.heuristics.internal.paper.PaperSchemas;

/** The best schema of those of the paper's algorithms that apply. */
public final class BestOfPaper implements Algorithm {
  private static final Construction ON_FLEETS = new CommonDivisor();

  @Override
  public String name() {
    return "paper";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "the best schema of the paper's algorithms that apply",
        "A2A or X2Y; on a fleet, that of common-divisor",
        "that of each of them");
  }

  @Override
  public Optional<String> whyNot(Instance instance, Options options) {
    if (instance.pairCount() == 0 || !Feasibility.eachPairFits(instance)) {
      return Optional.empty();
    }
    return Extension.refusal(this, instance)
        .or(
            () ->
                instance.room().isPlain()
                    ? PaperSchemas.refusal(instance, options)
                    : ON_FLEETS.whyNot(instance, options));
  }

  @Override
  public Set<Extension> extensions() {
    return Set.of(Extension.FLEET);
  }

  @Override
  public Result solve(Instance instance, Options options) {
    return Runs.asGiven(
        this,
        instance,
        options,
        search -> {
          if (instance.room().isPlain()) {
            PaperSchemas.offerAll(search, options);
          } else {
            search.offer(ON_FLEETS.build(instance, options), ON_FLEETS.name());
          }
        });
  }
}
