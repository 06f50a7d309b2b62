package org.mapschema.heuristics.paper;

import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.internal.engine.Runs;
import org.mapschema.heuristics.internal.paper.PaperSchemas;

/** The best schema of those of the paper's algorithms that apply. */
public final class BestOfPaper implements Algorithm {
  @Override
  public String name() {
    return "paper";
  }

  @Override
  public Description description() {
    return new Description(
        Kind.BEST_OF,
        "the best schema of the paper's algorithms that apply",
        "none",
        "that of each of them");
  }

  @Override
  public Optional<String> whyNot(Instance instance, Options options) {
    return PaperSchemas.refusal(instance, options);
  }

  @Override
  public Result solve(Instance instance, Options options) {
    return Runs.asGiven(this, instance, options, search -> PaperSchemas.offerAll(search, options));
  }
}
