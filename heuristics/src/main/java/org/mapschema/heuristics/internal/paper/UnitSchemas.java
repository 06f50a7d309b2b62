package org.mapschema.heuristics.internal.paper;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mapschema.core.internal.arrays.Items;

/** The paper's schemas for items of size one. Each reducer goes to a sink as a list of items. */
public final class UnitSchemas {
  private UnitSchemas() {}

  /**
   * Team t of the u - 1 perfect matchings on u items, u even, as consecutive pairs. A power of two
   * gets the paper's halving; any other u a round robin, which the paper does not give.
   */
  public static int[] team(int u, int t) {
    int[] pairs = new int[u];
    if (!IntMath.isPowerOfTwo(u)) {
      for (int j = 0; j < u / 2; j++) {
        pairs[2 * j] = (t + j) % (u - 1);
        pairs[2 * j + 1] = j == 0 ? u - 1 : Math.floorMod(t - j, u - 1);
      }
      return pairs;
    }
    int half = u / 2;
    int shift = t;
    while (shift >= half) {
      shift -= half;
      half /= 2;
    }
    for (int j = 0; j < u / 2; j++) {
      int block = j / half * 2 * half;
      pairs[2 * j] = block + j % half;
      pairs[2 * j + 1] = block + half + (j + shift) % half;
    }
    return pairs;
  }

  /** Algorithm 1A for odd k, and 1B for even k. */
  public static void twoStep(int[] items, int k, Consumer<int[]> sink) {
    if (items.length <= 1) {
      return;
    }
    if (items.length <= k) {
      sink.accept(items);
    } else if (k % 2 == 0) {
      pairsOfGroups(items, k / 2, sink);
    } else {
      teamsWithExtras(items, k, sink);
    }
  }

  private static void pairsOfGroups(int[] items, int groupSize, Consumer<int[]> sink) {
    for (int a = 0; a < items.length; a += groupSize) {
      for (int b = a + groupSize; b < items.length; b += groupSize) {
        int[] pair = new int[groupSize + Math.min(groupSize, items.length - b)];
        for (int i = 0; i < pair.length; i++) {
          pair[i] = items[i < groupSize ? a + i : b + i - groupSize];
        }
        sink.accept(pair);
      }
    }
  }

  private static void teamsWithExtras(int[] items, int k, Consumer<int[]> sink) {
    int groupSize = (k - 1) / 2;
    int groups = 2 * items.length / (k + 1) + 1;
    groups += groups % 2;
    int[] grouped = slice(items, 0, groups * groupSize);
    int[] extras = slice(items, grouped.length, items.length);
    for (int t = 0; t < groups - 1; t++) {
      int[] team = team(groups, t);
      for (int j = 0; j < groups; j += 2) {
        int[] a = slice(grouped, team[j] * groupSize, groupSize);
        int[] b = slice(grouped, team[j + 1] * groupSize, groupSize);
        // There are extras only if every group is full.
        if (a.length > 0 && b.length > 0) {
          sink.accept(Ints.concat(a, b, slice(extras, t, 1)));
        }
      }
    }
    twoStep(extras, k, sink);
  }

  /**
   * The AU method on at most p^2 items, item jp + i in row i and column j. Each reducer lists its
   * items by column, followed by its team's share of the extras. It is valid only for a prime p.
   */
  public static void au(int[] items, int p, int[] extras, int extrasPerTeam, Consumer<int[]> sink) {
    int[] reducerOf = new int[items.length];
    for (int t = 0; t <= p; t++) {
      for (int cell = 0; cell < items.length; cell++) {
        reducerOf[cell] = t == p ? cell / p : (int) ((cell % p + (long) t * (cell / p)) % p);
      }
      for (int[] reducer : Items.byBin(items, reducerOf, p)) {
        sink.accept(Ints.concat(reducer, slice(extras, t * extrasPerTeam, extrasPerTeam)));
      }
    }
  }

  /** The AU method without extras. */
  public static void au(int[] items, int p, Consumer<int[]> sink) {
    au(items, p, new int[0], 0, sink);
  }

  /**
   * The AU method with one more item for each team, on more than p^2 and at most p^2 + p + 1 items.
   */
  public static void auPlusOne(int[] items, int p, Consumer<int[]> sink) {
    int[] extras = slice(items, p * p, p + 1);
    au(slice(items, 0, p * p), p, extras, 1, sink);
    sink.accept(extras);
  }

  /** Algorithm 3: the AU method down a tree whose leaves are the items, padded with dummies. */
  public static void auTree(int[] items, int p, Consumer<int[]> sink) {
    descend(Items.range(0, p), treeHeight(items.length, p) - 1, items, sink);
  }

  /** The least height, from 2, of a tree of degree p with m leaves or more. */
  public static int treeHeight(int m, long p) {
    int height = 0;
    for (long left = m; left > 1; left = LongMath.divide(left, p, CEILING)) {
      height++;
    }
    return Math.max(2, height);
  }

  private static void descend(int[] node, int levels, int[] items, Consumer<int[]> sink) {
    int p = node.length;
    int[] cells =
        Arrays.stream(node).flatMap(block -> IntStream.range(block * p, (block + 1) * p)).toArray();
    au(
        cells,
        p,
        child -> {
          if (levels > 1) {
            descend(child, levels - 1, items, sink);
          } else {
            sink.accept(
                Arrays.stream(child).filter(i -> i < items.length).map(i -> items[i]).toArray());
          }
        });
  }

  /** The largest prime that is at most n, for n at least 2. */
  public static int primeAtMost(int n) {
    int p = n;
    while (!IntMath.isPrime(p)) {
      p--;
    }
    return p;
  }

  private static int[] slice(int[] items, int from, int length) {
    return Arrays.copyOfRange(
        items, Math.min(from, items.length), Math.min(from + length, items.length));
  }
}
