package org.mapschema.exact.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.heuristics.internal.PaperSchemas;

/**
 * What a model of a normalised instance has to contain: if any schema has a value of at most {@code
 * most}, then one of the best has at most {@code slots} reducers.
 *
 * @param instance the instance
 * @param options the objective, the reducer limit and the techniques in use
 * @param most the largest value that is of interest
 */
public record Scope(Instance instance, Options options, long most) {
  /** The schemas that would improve on the search's best. */
  public static Scope of(Search search) {
    return of(search.instance(), search.options()).atMost(search.cutoff() - 1);
  }

  /** The schemas that are at least as good as the paper's. */
  public static Scope of(Instance instance, Options options) {
    Search paper = new Search(instance, options.withListener(progress -> {}));
    PaperSchemas.offerAll(paper, Options.defaults());
    return new Scope(instance, options, paper.cutoff() - (paper.best().isPresent() ? 0 : 1));
  }

  /** The same, without the schemas of a larger value. */
  public Scope atMost(long value) {
    return new Scope(instance, options, Math.min(most, value));
  }

  public boolean minimisesCost() {
    return options.objective() == Objective.COST;
  }

  /**
   * Take a best schema with the fewest reducers. Each reducer covers a pair that no other does. No
   * two reducers fit together, since merging them would cost no more; so any two loads sum to at
   * least q + 1, and b >= 2 reducers cost at least b(q + 1)/2.
   */
  public long slots() {
    long slots = instance.pairCount();
    if (options.maxReducers().isPresent()) {
      slots = Math.min(slots, options.maxReducers().getAsInt());
    }
    if (options.uses(Technique.SLOT_BOUND)) {
      long byValue =
          minimisesCost()
              ? BigInteger.valueOf(most)
                  .shiftLeft(1)
                  .divide(BigInteger.valueOf(instance.capacity()).add(BigInteger.ONE))
                  .longValueExact()
              : most;
      slots = Math.min(slots, byValue);
    }
    return Math.max(1, slots);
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
