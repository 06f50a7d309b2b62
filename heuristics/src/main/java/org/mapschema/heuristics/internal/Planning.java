package org.mapschema.heuristics.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.internal.Search;
import org.mapschema.heuristics.paper.BestOfPaper;

public final class Planning {
  private Planning() {}

  public static Optional<String> refusal(Instance instance) {
    return new BestOfPaper().whyNot(instance, Options.defaults());
  }

  public static void plan(Search search, BooleanSupplier stop) {
    BestOfPaper.offerAll(search, Options.defaults());
  }
}
