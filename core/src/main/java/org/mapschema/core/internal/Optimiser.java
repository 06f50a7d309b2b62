package org.mapschema.core.internal;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Extension;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.internal.engine.Runs;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;

/**
 * An algorithm that works on the {@link Normalised} instance and may improve on its answer.
 *
 * <p>It must keep this name: released classes extend it, so a compiled program can refer to it.
 */
public abstract class Optimiser implements Algorithm {
  /** Offers schemas and bounds until the search is over. The inputs do not fit in one reducer. */
  protected abstract void optimise(SearchContext search);

  /** Why an instance is refused, given the search on its normal form. By default none is. */
  protected Optional<String> precondition(Instance instance, SearchContext search) {
    return Optional.empty();
  }

  @Override
  public final boolean improvesOnStart() {
    return true;
  }

  @Override
  public final Set<Extension> extensions() {
    return EnumSet.allOf(Extension.class);
  }

  @Override
  public final Optional<String> whyNot(Instance instance, Options options) {
    Instance planned = instance.pairs().isStored() ? instance : instance.whole();
    return Feasibility.needsSearch(planned)
        ? precondition(
            instance,
            new SearchContext(
                new Normalised(planned).instance(), options.withListener(progress -> {})))
        : Optional.empty();
  }

  @Override
  public final Result solve(Instance instance, Options options) {
    return Runs.normalised(
        this,
        instance,
        options,
        search -> {
          precondition(instance, search)
              .ifPresent(
                  reason -> {
                    throw Runs.refusal(this, reason);
                  });
          optimise(search);
        });
  }
}
