package org.mapschema.core.internal;

import java.util.Optional;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;

/** An algorithm that works on the {@link Normalised} instance and may improve on its answer. */
public abstract class Optimiser implements Algorithm {
  /** Offers schemas and bounds until the search is over. The inputs do not fit in one reducer. */
  protected abstract void optimise(Search search);

  /** Why an instance that needs a search is refused. By default none is. */
  protected Optional<String> precondition(Instance instance, Options options) {
    return Optional.empty();
  }

  @Override
  public final Optional<String> whyNot(Instance instance, Options options) {
    return Runs.needsSearch(instance) ? precondition(instance, options) : Optional.empty();
  }

  @Override
  public final Result solve(Instance instance, Options options) {
    return Runs.normalised(
        this,
        instance,
        options,
        search -> {
          precondition(instance, options)
              .ifPresent(
                  reason -> {
                    throw Runs.refusal(this, reason);
                  });
          optimise(search);
        });
  }
}
