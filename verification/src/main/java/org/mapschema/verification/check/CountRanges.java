package org.mapschema.verification.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * For each set of inputs, the least and the most reducers that contain it. Changes can be undone.
 */
final class CountRanges {
  static final long UNBOUNDED = Long.MAX_VALUE;

  private record Range(long least, long most) {}

  private static final Range ANY = new Range(0, UNBOUNDED);

  private final Map<Long, Range> ranges = new HashMap<>();
  private final Deque<Map.Entry<Long, Range>> replaced = new ArrayDeque<>();

  long least(long set) {
    return ranges.getOrDefault(set, ANY).least;
  }

  long most(long set) {
    return ranges.getOrDefault(set, ANY).most;
  }

  void narrow(long set, long least, long most) {
    Range old = ranges.getOrDefault(set, ANY);
    if (least > old.least || most < old.most) {
      replaced.push(Map.entry(set, old));
      ranges.put(set, new Range(Math.max(least, old.least), Math.min(most, old.most)));
    }
  }

  int changes() {
    return replaced.size();
  }

  void undoTo(int changes) {
    while (replaced.size() > changes) {
      Map.Entry<Long, Range> old = replaced.pop();
      ranges.put(old.getKey(), old.getValue());
    }
  }
}
