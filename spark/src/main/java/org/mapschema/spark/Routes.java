package org.mapschema.spark;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.AbstractIterator;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** What the executors know of a plan. Records are numbered through all partitions in order. */
final class Routes implements Serializable {
  private static final long serialVersionUID = 1;

  final Item.Slot[] slots;

  /** Each record's reducers, in increasing order. */
  final int[][] homes;

  private final int[] partitionStarts;

  Routes(List<List<Item.Slot>> partitions) {
    slots = partitions.stream().flatMap(List::stream).toArray(Item.Slot[]::new);
    homes = new int[slots.length][];
    partitionStarts = new int[partitions.size() + 1];
    for (int p = 0; p < partitions.size(); p++) {
      partitionStarts[p + 1] = partitionStarts[p] + partitions.get(p).size();
    }
  }

  int partitionOf(int id) {
    return IntStream.range(0, partitionStarts.length)
        .filter(p -> id < partitionStarts[p + 1])
        .findFirst()
        .orElseThrow();
  }

  /**
   * Numbers a partition's records. A record takes the first free number with its slot, so a
   * partition that comes back in another order, as after a shuffle, still keeps to the capacity.
   */
  Iterator<Tuple2<Integer, Object>> number(int partition, Iterator<Item> items) {
    Map<Item.Slot, Deque<Integer>> free = new HashMap<>();
    for (int id = partitionStarts[partition]; id < partitionStarts[partition + 1]; id++) {
      free.computeIfAbsent(slots[id], unused -> new ArrayDeque<>()).add(id);
    }
    String changed =
        "partition "
            + partition
            + " has changed since its sizes were collected; cache or checkpoint the dataset first";
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Tuple2<Integer, Object> computeNext() {
        if (!items.hasNext()) {
          checkState(free.values().stream().allMatch(Deque::isEmpty), changed);
          return endOfData();
        }
        Item item = items.next();
        Deque<Integer> ids = free.get(item.slot());
        if (ids == null || ids.isEmpty()) {
          throw new IllegalStateException(changed);
        }
        return new Tuple2<>(ids.remove(), item.value());
      }
    };
  }
}
