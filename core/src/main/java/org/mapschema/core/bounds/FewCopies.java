package org.mapschema.core.bounds;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.schema.Costs;

/**
 * Every input has at least r = ceil(s/q) copies. The reducer sets of the inputs with exactly r
 * pairwise intersect, and size/q is a fractional matching on them. By Furedi (Combinatorica 1,
 * 1981) its weight is at most r - 1 unless the sets contain a projective plane of order r - 1 (a
 * triangle for r = 2). In that case every input has r of the plane's r^2 - r + 1 reducers, so s/q
 * is at most r - 1 + 1/r. Above that ratio, then, all but (r - 1) q of the size has a further copy.
 */
final class FewCopies implements Theorem {

  @Override
  public boolean suits(Facts facts) {
    return facts.isNormally(Problem.A2A);
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    return facts.fromNormal(
        "few-copies",
        fewCopies(facts),
        0,
        "few inputs can have the least number of copies (Furedi)");
  }

  private static long fewCopies(Facts facts) {
    Instance instance = facts.normal();
    long[] copies = facts.leastCopies();
    long cost = Copies.cost(instance, copies);
    long r = LongMath.divide(instance.totalSize(), instance.capacity(), CEILING);
    if (!facts.spreadExceeds(r * r - r + 1, r)) {
      return cost;
    }
    long atMinimum =
        IntStream.range(0, copies.length)
            .filter(i -> copies[i] == r)
            .mapToLong(instance::size)
            .sum();
    return Costs.sum(cost, Math.max(0, atMinimum - (r - 1) * instance.capacity()));
  }
}
