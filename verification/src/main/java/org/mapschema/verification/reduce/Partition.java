package org.mapschema.verification.reduce;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.internal.arrays.Items;

/** Decides Partition directly, with no schema and no solver. */
final class Partition {

  /** Each half then has four million sums. */
  private static final int MOST_FOR_HALVES = 44;

  /** Tens of megabytes, and some seconds. */
  private static final long MOST_TABLE = 20_000_000;

  private static final long MOST_STEPS = 5_000_000_000L;

  private Partition() {}

  /** The indices of some numbers that sum to half the total. */
  static Optional<List<Integer>> half(long[] numbers) {
    long total = Arrays.stream(numbers).sum();
    if (total % 2 == 1) {
      return Optional.empty();
    }
    if (total / 2 <= MOST_TABLE && total / 2 * numbers.length <= MOST_STEPS) {
      return byTable(numbers, (int) (total / 2));
    }
    if (numbers.length > MOST_FOR_HALVES) {
      throw new InputException(
          "deciding Partition takes at most "
              + MOST_FOR_HALVES
              + " numbers when they are this large");
    }
    return byMeetingInTheMiddle(numbers, total / 2);
  }

  static Optional<List<Integer>> byTable(long[] numbers, int target) {
    // For each sum, one more than the index of the number that first reached it.
    int[] reachedBy = new int[target + 1];
    for (int i = 0; i < numbers.length; i++) {
      for (long sum = target; sum >= numbers[i]; sum--) {
        if (reachedBy[(int) sum] == 0
            && (sum == numbers[i] || reachedBy[(int) (sum - numbers[i])] > 0)) {
          reachedBy[(int) sum] = i + 1;
        }
      }
    }
    List<Integer> half = new ArrayList<>();
    for (int sum = target; reachedBy[sum] > 0; sum -= (int) numbers[reachedBy[sum] - 1]) {
      half.add(0, reachedBy[sum] - 1);
    }
    return half.isEmpty() ? Optional.empty() : Optional.of(half);
  }

  static Optional<List<Integer>> byMeetingInTheMiddle(long[] numbers, long target) {
    int middle = numbers.length / 2;
    long[] left = subsetSums(Arrays.copyOf(numbers, middle));
    long[] right = subsetSums(Arrays.copyOfRange(numbers, middle, numbers.length));
    long[] sorted = right.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, left.length)
        .filter(mask -> Arrays.binarySearch(sorted, target - left[mask]) >= 0)
        .boxed()
        .findFirst()
        .map(
            mask ->
                Ints.asList(
                    Items.ofMask(
                        mask | (long) Longs.indexOf(right, target - left[mask]) << middle)));
  }

  private static long[] subsetSums(long[] numbers) {
    long[] sums = new long[1 << numbers.length];
    for (int mask = 1; mask < sums.length; mask++) {
      sums[mask] = sums[mask & (mask - 1)] + numbers[Integer.numberOfTrailingZeros(mask)];
    }
    return sums;
  }
}
