package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Streams a function's results over the owned pairs of one reducer after another. */
public final class PairResults<R> implements Iterator<R> {
  /** What is computed of a pair. */
  public interface Function<R> extends Serializable {
    R call(@Nullable Object key, @Nullable Object first, @Nullable Object second) throws Exception;
  }

  private final Iterator<Gathering> gatherings;
  private final Function<R> function;
  private Gathering.@Nullable Cursor cursor;
  private @Nullable Object key;
  private boolean ready;

  private PairResults(Iterator<Gathering> gatherings, Function<R> function) {
    this.gatherings = gatherings;
    this.function = function;
  }

  public static <R> JavaRDD<R> of(JavaRDD<Gathering> gatherings, Function<R> function) {
    return gatherings.mapPartitions(each -> new PairResults<>(each, function));
  }

  @Override
  public boolean hasNext() {
    if (!ready) {
      ready = (cursor != null && cursor.advance()) || nextGathering();
    }
    return ready;
  }

  private boolean nextGathering() {
    // Let go of one reducer before the next is decoded.
    cursor = null;
    if (!gatherings.hasNext()) {
      return false;
    }
    Gathering gathering = gatherings.next();
    key = gathering.key();
    cursor = gathering.cursor();
    return cursor.advance();
  }

  @Override
  public R next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    ready = false;
    Gathering.Cursor pair = requireNonNull(cursor);
    try {
      return function.call(key, pair.first(), pair.second());
    } catch (Exception e) {
      // Spark reports what the user's function threw, checked or not.
      throw ExceptionUtils.asRuntimeException(e);
    }
  }
}
