package org.mapschema.instances;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.ReducerRoom;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.output.Text;

/**
 * Reducers of unequal capacity, as a person writes them.
 *
 * @param entries the capacities, in any order
 */
public record Fleet(List<Entry> entries) {
  private static final Pattern COUNTED = Pattern.compile("(.+)[x*]\\s*(\\d+)");

  /**
   * Reducers of one capacity.
   *
   * @param capacity what each holds
   * @param count how many there are; empty for as many as needed
   */
  public record Entry(Quantity capacity, OptionalInt count) {}

  public Fleet {
    entries = List.copyOf(entries);
    if (entries.isEmpty()) {
      throw new InputException("the fleet has no reducer");
    }
    if (entries.stream().map(entry -> entry.capacity.inBytes()).distinct().count() > 1) {
      throw new InputException(
          "some of the fleet's capacities have a unit and some have none; give each one");
    }
  }

  /**
   * Parses {@code 8000x3,5000}: three reducers of capacity 8000, and as many of 5000 as are needed.
   */
  public static Fleet parse(String text) {
    return new Fleet(Splitter.on(',').trimResults().splitToStream(text).map(Fleet::entry).toList());
  }

  private static Entry entry(String term) {
    Matcher counted = COUNTED.matcher(term);
    boolean limited = counted.matches();
    String capacity = limited ? counted.group(1).strip() : term;
    Integer count = limited ? Ints.tryParse(counted.group(2)) : null;
    if (!Amounts.isNumber(capacity)
        || capacity.matches("0\\d+|\\d+\\s+\\d.*")
        || (limited && count == null)) {
      throw new InputException(
          Text.quote(term)
              + " is not a capacity, or one with a count; a fleet is written as 8000x3,5000,"
              + " without thousands separators");
    }
    return new Entry(
        Quantity.parse(capacity), count == null ? OptionalInt.empty() : OptionalInt.of(count));
  }

  /**
   * The capacity with the most decimals. An instance that is read for it holds all the others
   * exactly.
   */
  public Quantity finest() {
    return Collections.max(
        entries.stream().map(Entry::capacity).toList(),
        Comparator.<Quantity>comparingInt(
                capacity -> Math.max(0, capacity.value().stripTrailingZeros().scale()))
            .thenComparing(Quantity::value));
  }

  /** The instance on this fleet. */
  public Instance applyTo(Instance instance) {
    return instance.withRoom(
        ReducerRoom.of(
            entries.stream()
                .map(
                    entry ->
                        new ReducerRoom.Machines(exactly(entry.capacity, instance), entry.count))
                .toList()));
  }

  private static long exactly(Quantity capacity, Instance instance) {
    try {
      return capacity.scaledFor(instance).longValueExact();
    } catch (ArithmeticException e) {
      throw new InputException(
          "the capacity "
              + capacity.value().toPlainString()
              + " is not an integer below 2^63 in the instance's scale of "
              + instance.decimals()
              + " decimals",
          e);
    }
  }
}
