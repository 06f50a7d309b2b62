package org.mapschema.heuristics.internal.graph;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.heuristics.internal.search.CandidateHeap;

/**
 * Covers pairs with one reducer after another. Each grows from one input by the partner that has
 * the most to gain from joining, until it is full or has no partner left. It follows neighbour
 * expansion (Zhang, Wei, Liu, Tang and Li, KDD 2017), with sizes and a capacity in place of a
 * number of parts.
 */
final class Expansion {
  /** A reducer is closed once so many candidates were too large. */
  private static final int MOST_MISFITS = 100;

  /**
   * An input that joins looks at so many of its pairs at least, and at most at as many as fill so
   * many reducers.
   */
  private static final int LEAST_WINDOW = 4;

  private static final int WINDOW_REDUCERS = 50;

  private static final int NOTES = 4;
  private static final int STAMP = 0;
  private static final int LAST_LINK = 1;
  private static final int SCALE = 2;
  private static final int SIZE = 3;

  /** The clock is read once for so many looks at a pair. */
  private static final int LOOKS_BETWEEN_POLLS = 1 << 17;

  /**
   * What a candidate's score is.
   *
   * @param finishing from 0, the size of its partners in the reducer, to 1, their share of all that
   *     it has left
   * @param thrift from 0, pairs count by their sizes, to 1, they count alike and a small candidate
   *     is cheap
   * @param local whether a reducer starts at the rim of the last one, and not at the largest input
   */
  record Style(double finishing, double thrift, boolean local) {}

  /** The first does best on most graphs, and each of the others on some. */
  static final List<Style> STYLES =
      List.of(
          new Style(0.35, 0.25, false),
          new Style(0, 0, true),
          new Style(0.5, 0.5, true),
          new Style(0, 0, false),
          new Style(1, 0, true));

  private final PairList pairs;
  private final Style style;
  private final long[] sizes;

  /**
   * Input i's partners, and the pairs with them, lie from {@code froms[i]} to {@code tos[i]}. Some
   * are covered.
   */
  private final int[] froms;

  private final int[] tos;
  private final int[] partners;
  private final int[] pairsWith;
  private final int[] owners;
  private final BitSet covered = new BitSet();

  /**
   * For each input: its uncovered pairs; what it adds to a partner's score; and its partners' sum
   * of that.
   */
  private final int[] degrees;

  private final float[] worths;
  private final double[] awaited;

  /**
   * What a look at a partner needs, side by side, as such looks are most of the time: twice the
   * number, from 1, of the last reducer that it was a candidate for, and one more if it joined; the
   * head of its linked pairs; its scale, or 0 if that is out of date; and its size.
   */
  private final long[] notes;

  /** The pairs that a candidate would cover, as linked lists within one reducer. */
  private int[] links = new int[64];

  private int linkCount;
  private final CandidateHeap candidates;
  private final List<Integer> members = new ArrayList<>();
  private int reducers;
  private int coveredCount;
  private long looks;
  private double window;

  Expansion(PairList pairs, Style style) {
    this.pairs = pairs;
    this.style = style;
    sizes = pairs.instance.sizes();
    int m = sizes.length;
    degrees = new int[m];
    Arrays.stream(pairs.inputs).forEach(input -> degrees[input]++);
    froms = new int[m];
    Arrays.setAll(froms, i -> i == 0 ? 0 : froms[i - 1] + degrees[i - 1]);
    tos = froms.clone();
    partners = new int[pairs.inputs.length];
    pairsWith = new int[partners.length];
    worths = new float[m];
    for (int i = 0; i < m; i++) {
      worths[i] = (float) Math.pow((double) Math.max(1, sizes[i]), 1 - style.thrift);
    }
    awaited = new double[m];
    for (int end = 0; end < partners.length; end++) {
      int place = tos[pairs.inputs[end]]++;
      partners[place] = pairs.inputs[end ^ 1];
      pairsWith[place] = end / 2;
      awaited[pairs.inputs[end]] += worths[partners[place]];
    }
    owners = new int[pairs.count()];
    notes = new long[Math.multiplyExact(NOTES, m)];
    IntStream.range(0, m).forEach(i -> notes[NOTES * i + SIZE] = sizes[i]);
    candidates = new CandidateHeap(m);
  }

  /**
   * The owner of each pair. Every pair must fit the ordinary capacity. While {@code timeUsed} is
   * ahead of the share that is covered, inputs look at fewer of their pairs.
   */
  int[] cover(DoubleSupplier timeUsed) {
    Instance instance = pairs.instance;
    double widest =
        WINDOW_REDUCERS
            * (LEAST_WINDOW
                + sizes.length
                    * (double) instance.room().largest()
                    / (double) instance.totalSize());
    window = widest;
    for (int largest = 0; coveredCount < owners.length; ) {
      int seed = style.local ? rim() : -1;
      while (degrees[largest] == 0) {
        largest++;
      }
      grow(seed < 0 ? largest : seed, instance.room().capacityAt(reducers++));
      if (looks > LOOKS_BETWEEN_POLLS) {
        looks = 0;
        boolean late = timeUsed.getAsDouble() > 0.2 + 0.8 * coveredCount / owners.length;
        window = Doubles.constrainToRange(window * (late ? 0.8 : 1.1), LEAST_WINDOW, widest);
      }
    }
    return owners;
  }

  /** The member of the last reducer that has the fewest pairs left, if any has one. */
  private int rim() {
    int best = -1;
    for (int member : members) {
      best = degrees[member] > 0 && (best < 0 || degrees[member] < degrees[best]) ? member : best;
    }
    return best;
  }

  private void grow(int seed, long capacity) {
    members.clear();
    linkCount = 0;
    long room = capacity - sizes[seed];
    join(seed, room);
    for (int misfits = 0; !candidates.isEmpty() && misfits < MOST_MISFITS; ) {
      int input = candidates.pop();
      if (sizes[input] > room) {
        misfits++;
        continue;
      }
      for (int link = (int) notes[NOTES * input + LAST_LINK]; link >= 0; link = links[link + 1]) {
        own(links[link]);
      }
      room -= sizes[input];
      join(input, room);
    }
    candidates.clear();
  }

  private void join(int input, long room) {
    notes[NOTES * input + STAMP] = 2L * reducers + 1;
    members.add(input);
    notes[NOTES * input + SCALE] = 0;
    int seen = 0;
    for (int i = froms[input]; i < tos[input] && seen < window; i++) {
      int partner = partners[i];
      int pair = pairsWith[i];
      if (covered.get(pair) || notes[NOTES * partner + STAMP] > 2L * reducers) {
        own(pair);
        partners[i] = partners[froms[input]];
        pairsWith[i] = pairsWith[froms[input]++];
      } else {
        seen++;
        if (notes[NOTES * partner + SIZE] <= room) {
          attract(partner, pair, worths[input]);
        }
      }
    }
    looks += seen + 1;
  }

  private void attract(int input, int pair, float worth) {
    int at = NOTES * input;
    if (notes[at + STAMP] != 2L * reducers) {
      notes[at + STAMP] = 2L * reducers;
      notes[at + LAST_LINK] = -1;
      notes[at + SCALE] =
          notes[at + SCALE] == 0 ? Float.floatToRawIntBits(scale(input)) : notes[at + SCALE];
    }
    links = Ints.ensureCapacity(links, linkCount + 2, linkCount);
    links[linkCount] = pair;
    links[linkCount + 1] = (int) notes[at + LAST_LINK];
    notes[at + LAST_LINK] = linkCount;
    linkCount += 2;
    candidates.raise(input, worth * Float.intBitsToFloat((int) notes[at + SCALE]));
  }

  private float scale(int input) {
    double thrift = worths[input] / (double) Math.max(1, sizes[input]);
    double left = Math.max(1, awaited[input]) * thrift;
    return (float) (thrift / (style.finishing == 0 ? 1 : Math.pow(left, style.finishing)));
  }

  private void own(int pair) {
    if (!covered.get(pair)) {
      covered.set(pair);
      coveredCount++;
      owners[pair] = reducers - 1;
      for (int end = 2 * pair; end < 2 * pair + 2; end++) {
        degrees[pairs.inputs[end]]--;
        awaited[pairs.inputs[end]] -= worths[pairs.inputs[end ^ 1]];
      }
    }
  }
}
