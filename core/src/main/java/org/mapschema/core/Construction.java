package org.mapschema.core;

import java.util.Optional;
import org.mapschema.core.internal.engine.Runs;
import org.mapschema.core.internal.instance.Feasibility;

/**
 * An algorithm that builds one schema. The edges, the verification and the lower bound are taken
 * care of: {@link #build} sees only instances that have a pair to cover, in which each pair fits,
 * and whose {@linkplain #extensions extensions} it knows.
 */
public abstract class Construction implements Algorithm {
  /** Builds a schema for an instance to which this construction applies. */
  public abstract Schema build(Instance instance, Options options);

  /** Why a feasible instance with at least one pair is refused. By default none is. */
  protected Optional<String> precondition(Instance instance, Options options) {
    return Optional.empty();
  }

  @Override
  public Description description() {
    return new Description(Kind.PLUGIN, getClass().getName(), "not stated", "not stated");
  }

  @Override
  public final Optional<String> whyNot(Instance instance, Options options) {
    return instance.pairCount() == 0 || !Feasibility.eachPairFits(instance)
        ? Optional.empty()
        : Extension.refusal(this, instance).or(() -> precondition(instance, options));
  }

  @Override
  public final Result solve(Instance instance, Options options) {
    return Runs.asGiven(
        this, instance, options, search -> search.offer(build(instance, options), name()));
  }
}
