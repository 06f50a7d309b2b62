package org.mapschema.core;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.stream.IntStream;

/**
 * What a reducer may hold. Code that would stay right for reducers of unequal capacity asks for
 * {@link #largest}, {@link #beside} or {@link #overloaded}; code that relies on their being alike
 * says so by asking for {@link #common}.
 */
public final class ReducerRoom {
  private final long capacity;

  ReducerRoom(long capacity) {
    this.capacity = capacity;
  }

  /** The most that any reducer holds. */
  public long largest() {
    return capacity;
  }

  /** The capacity that all reducers share. */
  public long common() {
    return capacity;
  }

  /** The most that fits in a reducer beside this load; negative if none holds the load itself. */
  public long beside(long load) {
    return capacity - load;
  }

  /** The fewest reducers that carry this much in all. */
  public long fewestCarrying(long totalLoad) {
    return LongMath.divide(totalLoad, capacity, CEILING);
  }

  /** Which of a schema's reducers, given all their loads, hold too much. */
  public int[] overloaded(long[] loads) {
    return IntStream.range(0, loads.length).filter(reducer -> loads[reducer] > capacity).toArray();
  }
}
