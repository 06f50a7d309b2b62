package org.mapschema.spark;

import java.util.List;
import java.util.Objects;
import org.mapschema.spark.internal.Gathering;

/**
 * All records of one reducer, for a matrix library or an outside tool. Some of its pairs meet in
 * other reducers too; report only those that it {@link #owns}, and each pair is reported once.
 */
public final class Reducer<A, B> {
  private final Gathering gathering;

  Reducer(Gathering gathering) {
    this.gathering = gathering;
  }

  /** Receives a pair as positions in {@link #firsts} and {@link #seconds}. */
  public interface PairAction {
    void accept(int first, int second);
  }

  /** Its records of X in their order; where every two meet, all its records. */
  @SuppressWarnings({"unchecked", "NullAway"}) // They came from a dataset of A.
  public List<A> firsts() {
    return (List<A>)
        (gathering.xCount() == 0
            ? gathering.records()
            : gathering.records().subList(0, gathering.xCount()));
  }

  /** Its records of Y in their order; where every two meet, the same as {@link #firsts}. */
  @SuppressWarnings({"unchecked", "NullAway"}) // They came from a dataset of B.
  public List<B> seconds() {
    return (List<B>) gathering.records().subList(gathering.xCount(), gathering.records().size());
  }

  /**
   * Whether it owns the pair at these positions. Where every two meet, that needs {@code first <
   * second}.
   */
  public boolean owns(int first, int second) {
    Objects.checkIndex(
        first, gathering.xCount() == 0 ? gathering.records().size() : gathering.xCount());
    Objects.checkIndex(second, gathering.records().size() - gathering.xCount());
    return gathering.owns(first, gathering.xCount() + second);
  }

  /** Visits the pairs that it owns, of which there is at least one. */
  public void forEachOwnedPair(PairAction action) {
    for (Gathering.Cursor pair = gathering.cursor(); pair.advance(); ) {
      action.accept(pair.firstPosition(), pair.secondPosition() - gathering.xCount());
    }
  }
}
