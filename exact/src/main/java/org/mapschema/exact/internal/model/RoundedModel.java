package org.mapschema.exact.internal.model;

import static com.google.common.base.Preconditions.checkState;
import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.exact.internal.model.LinearModel.Row;
import org.mapschema.exact.internal.model.LinearModel.Sense;
import org.mapschema.exact.internal.model.LinearModel.Variable;

/**
 * A relaxation of a {@link LinearModel} whose coefficients are small enough for floating point.
 *
 * <p>All variables are non-negative integers. So if a row {@code ax <= b} holds, then {@code
 * floor(a/d) x <= floor(b/d)} does, for any divisor d; and d times the rounded objective is at most
 * the true one. Every schema therefore stays a solution, and every bound carries over. The extra
 * solutions are cut off one by one as the solver finds them, by rows of small coefficients.
 */
public final class RoundedModel {
  /** One unit of a row is then a hundred times the usual tolerance of one part in a million. */
  public static final long LARGEST_COEFFICIENT = 10_000;

  private final LinearModel exact;
  private final Instance instance;

  private final long objectiveUnit;
  private boolean excludesSchemas;

  /** Takes over {@code exact}. */
  public RoundedModel(LinearModel exact, Instance instance) {
    this.exact = exact;
    this.instance = instance;

    objectiveUnit = divisor(exact.variables().stream().mapToLong(Variable::weight));
  }

  /** Whether any coefficient had to be rounded. */
  public boolean isRounded() {
    return exact.largestCoefficient() > LARGEST_COEFFICIENT;
  }

  /** What one unit of the rounded objective is worth at least. */
  public long objectiveUnit() {
    return objectiveUnit;
  }

  /** Whether valid schemas have been cut off; none of them beats the best one known. */
  public boolean excludesSchemas() {
    return excludesSchemas;
  }

  public List<Variable> variables() {
    return exact.variables().stream()
        .map(v -> new Variable(v.name(), v.least(), v.most(), v.weight() / objectiveUnit))
        .toList();
  }

  public List<Row> rows() {
    return exact.rows().stream().map(RoundedModel::rounded).toList();
  }

  /**
   * Cuts a set of inputs off from the slots whose capacity it exceeds. Its k largest do so already,
   * and so do any k among them and the inputs that are at least as large as all of them.
   */
  public void excludeOverload(int[] reducer) {
    long load = Items.total(instance.sizes(), reducer);
    IntStream.concat(
            IntStream.of(0), instance.room().tiers().stream().mapToInt(ReducerRoom.Tier::count))
        .filter(slot -> load > instance.room().capacityAt(slot))
        .forEach(slot -> excludeFrom(slot, reducer));
  }

  private void excludeFrom(int firstSlot, int[] reducer) {
    int[] order = Items.largestFirst(instance.sizes(), reducer);
    int count = 0;
    for (long load = 0; load <= instance.room().capacityAt(firstSlot); count++) {
      load += instance.size(order[count]);
    }
    int[] core = Arrays.copyOf(order, count);
    exact.limitTogether(
        firstSlot,
        IntStream.range(0, instance.inputCount())
            .filter(i -> instance.size(i) >= instance.size(core[0]) || Ints.contains(core, i))
            .toArray(),
        count - 1);
  }

  /**
   * Cuts off what cannot cost less than {@code cutoff}, which the solution's own schema does not:
   * solutions with at least its copies of every input, and those whose rounded cost is too high.
   */
  public void excludeCostsFrom(long cutoff, IntToLongFunction solution) {
    exact.requireFewerCopiesThan(solution);
    exact.limitedTo(cutoff - 1);
    excludesSchemas = true;
  }

  private static Row rounded(Row row) {
    long divisor = divisor(row);
    if (divisor == 1) {
      return row;
    }
    checkState(row.sense == Sense.AT_MOST, "only upper limits have large coefficients");
    Row rounded = new Row(row.name, row.sense, Math.floorDiv(row.rightSide, divisor));
    row.terms.forEach(
        (variable, coefficient) -> rounded.plus(Math.floorDiv(coefficient, divisor), variable));
    return rounded;
  }

  private static long divisor(Row row) {
    return divisor(row.terms.values().stream().mapToLong(Math::abs));
  }

  private static long divisor(LongStream magnitudes) {
    return Math.max(1, LongMath.divide(magnitudes.max().orElse(0), LARGEST_COEFFICIENT, CEILING));
  }
}
