package org.mapschema.verification.compare;

import java.math.BigDecimal;
import java.util.Arrays;
import org.mapschema.core.Instance;

/**
 * What a row keeps of its instance, in the user's unit.
 *
 * @param problem its kind
 * @param totalSize s
 * @param capacity q; of a fleet, the largest
 * @param xSize the total size of X
 * @param largestSize the largest size
 * @param pairCount the required pairs
 */
public record Measures(
    String problem,
    BigDecimal totalSize,
    BigDecimal capacity,
    BigDecimal xSize,
    BigDecimal largestSize,
    long pairCount) {
  public static Measures of(Instance instance) {
    return new Measures(
        instance.problem().toString(),
        instance.inUserUnit(instance.totalSize()),
        instance.inUserUnit(instance.capacity()),
        instance.inUserUnit(instance.xSize()),
        instance.inUserUnit(Arrays.stream(instance.sizes()).max().orElse(0)),
        instance.pairCount());
  }
}
