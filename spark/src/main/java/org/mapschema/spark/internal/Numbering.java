package org.mapschema.spark.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the records of one partition their numbers again.
 *
 * <p>Every pair meets once if each number always stands for the same record, since each reducer
 * checks that it got exactly its numbers. A fingerprint ensures that. A record without an id whose
 * bytes differ from one reading to the next, such as one with a time stamp, takes any free number
 * of its size instead; the {@link Ledger} then holds a later attempt to the same choice.
 */
final class Numbering {
  private final Roster roster;
  private final int partition;
  private final boolean mayGuess;
  private final Map<Long, Integer> repeats = new HashMap<>();
  private final BitSet taken = new BitSet();
  private @Nullable Map<List<Long>, Deque<Integer>> bySize;
  private long digest;

  Numbering(Roster roster, int partition, boolean mayGuess) {
    this.roster = roster;
    this.partition = partition;
    this.mayGuess = mayGuess;
  }

  int numberOf(int list, long size, byte[] identity) {
    long fingerprint = Roster.fingerprint(list, size, identity);
    int number = roster.numberOf(fingerprint, partition, repeats);
    if (number < 0 || taken.get(number)) {
      number = guess(list, size);
    }
    taken.set(number);
    digest += fingerprint * (2L * number + 1);
    return number;
  }

  /** A hash of which record got which number, in any order. */
  long digest() {
    return digest;
  }

  boolean guessed() {
    return bySize != null;
  }

  static IllegalStateException changed(String what) {
    return new IllegalStateException(
        what
            + " has changed since its sizes were collected; make the dataset repeatable, or"
            + " checkpoint it first");
  }

  private int guess(int list, long size) {
    if (bySize == null && mayGuess) {
      bySize =
          IntStream.range(0, roster.sizes.length)
              .filter(number -> roster.partitionOf[number] == partition)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      number -> List.of((long) roster.listOf[number], roster.sizes[number]),
                      Collectors.toCollection(ArrayDeque::new)));
    }
    Deque<Integer> free = bySize == null ? null : bySize.get(List.of((long) list, size));
    while (free != null && !free.isEmpty()) {
      int number = free.remove();
      if (!taken.get(number)) {
        return number;
      }
    }
    throw changed("partition " + partition);
  }
}
