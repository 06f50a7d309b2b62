package org.mapschema.spark;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Ownership;
import scala.Tuple2;

/** Streams the pairs that a task's reducers own. It holds the records of one reducer at a time. */
final class OwnedPairs extends AbstractIterator<Tuple2<Object, Object>> {
  private final Routes routes;
  private final boolean allToAll;
  private final PeekingIterator<Tuple2<Integer, Tuple2<Integer, Object>>> copies;
  private final List<Tuple2<Integer, Object>> members = new ArrayList<>();
  private int reducer;
  private int first;
  private int second;

  /** The copies, keyed by reducer, must come sorted. */
  OwnedPairs(
      Routes routes, boolean allToAll, Iterator<Tuple2<Integer, Tuple2<Integer, Object>>> copies) {
    this.routes = routes;
    this.allToAll = allToAll;
    this.copies = Iterators.peekingIterator(copies);
  }

  @Override
  protected @Nullable Tuple2<Object, Object> computeNext() {
    while (first < members.size() || loadNextReducer()) {
      if (++second >= members.size()) {
        second = ++first;
        continue;
      }
      int a = members.get(first)._1();
      int b = members.get(second)._1();
      if ((allToAll || routes.slots[a].inX() != routes.slots[b].inX())
          && Ownership.firstCommon(routes.homes[a], routes.homes[b]) == reducer) {
        return new Tuple2<>(members.get(first)._2(), members.get(second)._2());
      }
    }
    return endOfData();
  }

  /** Sorting by number puts X before Y, and gives each A2A pair the dataset's order. */
  private boolean loadNextReducer() {
    members.clear();
    if (!copies.hasNext()) {
      return false;
    }
    reducer = requireNonNull(copies.peek())._1();
    while (copies.hasNext() && requireNonNull(copies.peek())._1() == reducer) {
      members.add(requireNonNull(copies.next())._2());
    }
    members.sort(Comparator.comparing(Tuple2::_1));
    first = 0;
    second = 0;
    return true;
  }
}
