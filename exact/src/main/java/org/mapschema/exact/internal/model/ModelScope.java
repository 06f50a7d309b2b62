package org.mapschema.exact.internal.model;

import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.exact.internal.FeasibleSets;
import org.mapschema.exact.internal.SlotBound;
import org.mapschema.heuristics.internal.Planning;

/**
 * The schemas that a model of a normalised instance has to contain.
 *
 * @param instance the instance
 * @param options the objective, the reducer limit and the techniques in use
 * @param sets the sets of inputs that may be reducers
 * @param most the largest value that is of interest
 */
public record ModelScope(Instance instance, Options options, FeasibleSets sets, long most) {
  /**
   * The schemas that are at least as good as a quick construction, whatever the search has found.
   */
  public static ModelScope whole(SearchContext search) {
    long most =
        Math.min(
            search.ceiling() - 1,
            Planning.yardstick(search).map(Incumbent::value).orElse(Long.MAX_VALUE));
    return new ModelScope(search.instance(), search.options(), FeasibleSets.of(search), most);
  }

  /** Those of them that would improve on the search's best. */
  public static ModelScope improving(SearchContext search) {
    return whole(search).atMost(search.cutoff() - 1);
  }

  public long slots() {
    return SlotBound.of(instance, options, most);
  }

  /**
   * The most reducers of a schema that is made of {@link #sets}, which may be cut finer than the
   * slots.
   */
  public long mostSets() {
    return FeasibleSets.connectedSuffice(instance, options) ? instance.pairCount() : slots();
  }

  /** The same, without the schemas of a larger value. */
  public ModelScope atMost(long value) {
    return new ModelScope(instance, options, sets, Math.min(most, value));
  }

  public boolean minimisesCost() {
    return options.objective() == Objective.COST;
  }

  /** The least number of copies of each input. */
  public long[] leastCopies() {
    long[] copies = new long[instance.inputCount()];
    Arrays.fill(copies, 1);
    return options.uses(Technique.COPY_CUTS) ? Copies.byPacking(instance) : copies;
  }

  /** Whether inputs i - 1 and i can be swapped, so that the first may be given no fewer copies. */
  public boolean ordersTwins(int input) {
    return options.uses(Technique.TWIN_ORDER) && Copies.isTwinOfPrevious(instance, input);
  }
}
