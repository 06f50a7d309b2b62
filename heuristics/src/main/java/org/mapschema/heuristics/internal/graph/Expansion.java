package org.mapschema.heuristics.internal.graph;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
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

  /** All that a look at an input needs lies side by side, as such looks are most of the time. */
  private static final class Input {
    long size;

    /** What it adds to a partner's score, and its uncovered partners' sum of that. */
    float worth;

    double awaited;
    int uncovered;

    /** Its partners, and the pairs with them, lie between these places. Some are covered. */
    int from;

    int to;

    /** Twice the number, from 1, of its last reducer as a candidate; one more if it joined. */
    int stamp;

    /** Its number as a candidate, and the head of its linked pairs. */
    int slot;

    int lastLink;

    /** 0 if it is out of date. */
    float scale;
  }

  private final Instance instance;
  private final Style style;
  private final Input[] inputs;
  private final int[] partners;
  private final int[] pairsWith;
  private final int[] owners;
  private final BitSet covered = new BitSet();

  /** Within one reducer: a pair that a candidate would cover, the member, and the link before. */
  private int[] links = new int[64];

  private int linkCount;
  private final CandidateHeap heap;
  private final List<Input> candidates = new ArrayList<>();
  private final List<Input> members = new ArrayList<>();
  private int reducers;
  private int coveredCount;
  private long looks;
  private double window;

  Expansion(PairList pairs, Style style) {
    this.style = style;
    instance = pairs.instance;
    inputs = new Input[instance.inputCount()];
    int[] places = new int[inputs.length];
    Arrays.stream(pairs.inputs).forEach(input -> places[input]++);
    float[] worths = new float[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      Input input = new Input();
      inputs[i] = input;
      input.size = instance.size(i);
      worths[i] = (float) Math.pow((double) Math.max(1, input.size), 1 - style.thrift);
      input.worth = worths[i];
      input.uncovered = places[i];
      input.from = i == 0 ? 0 : inputs[i - 1].to;
      places[i] = input.from;
      input.to = input.from + input.uncovered;
    }
    partners = new int[pairs.inputs.length];
    pairsWith = new int[partners.length];
    for (int end = 0; end < partners.length; end++) {
      int place = places[pairs.inputs[end]]++;
      partners[place] = pairs.inputs[end ^ 1];
      pairsWith[place] = end / 2;
    }
    for (Input input : inputs) {
      for (int place = input.from; place < input.to; place++) {
        input.awaited += worths[partners[place]];
      }
    }
    owners = new int[pairs.count()];
    heap = new CandidateHeap(inputs.length);
  }

  /**
   * The owner of each pair. Every pair must fit the ordinary capacity. While {@code timeUsed} is
   * ahead of the share that is covered, inputs look at fewer of their pairs.
   */
  int[] cover(DoubleSupplier timeUsed) {
    double widest =
        WINDOW_REDUCERS
            * (LEAST_WINDOW
                + inputs.length
                    * (double) instance.room().largest()
                    / (double) instance.totalSize());
    window = widest;
    for (int largest = 0; coveredCount < owners.length; ) {
      while (inputs[largest].uncovered == 0) {
        largest++;
      }
      grow(rim().orElse(inputs[largest]), instance.room().capacityAt(reducers++));
      if (looks > LOOKS_BETWEEN_POLLS) {
        looks = 0;
        boolean late = timeUsed.getAsDouble() > 0.2 + 0.8 * coveredCount / owners.length;
        window = Doubles.constrainToRange(window * (late ? 0.8 : 1.1), LEAST_WINDOW, widest);
      }
    }
    return owners;
  }

  /** In a local style, the member of the last reducer that has the fewest pairs left, if any. */
  private Optional<Input> rim() {
    return members.stream()
        .filter(member -> style.local && member.uncovered > 0)
        .min(Comparator.comparingInt(member -> member.uncovered));
  }

  private void grow(Input seed, long capacity) {
    members.clear();
    candidates.clear();
    linkCount = 0;
    long room = capacity - seed.size;
    join(seed, room);
    for (int misfits = 0; !heap.isEmpty() && misfits < MOST_MISFITS; ) {
      Input input = candidates.get(heap.pop());
      if (input.size > room) {
        misfits++;
        continue;
      }
      for (int link = input.lastLink; link >= 0; link = links[link + 2]) {
        own(links[link], input, members.get(links[link + 1]));
      }
      room -= input.size;
      join(input, room);
    }
    heap.clear();
  }

  private void join(Input input, long room) {
    input.stamp = 2 * reducers + 1;
    input.scale = 0;
    members.add(input);
    int seen = 0;
    for (int i = input.from; i < input.to && seen < window; i++) {
      int pair = pairsWith[i];
      if (!covered.get(pair)) {
        Input partner = inputs[partners[i]];
        if (partner.stamp <= 2 * reducers) {
          seen++;
          if (partner.size <= room) {
            attract(partner, pair, input.worth);
          }
          continue;
        }
        own(pair, input, partner);
      }
      partners[i] = partners[input.from];
      pairsWith[i] = pairsWith[input.from++];
    }
    looks += seen + 1;
  }

  private void attract(Input input, int pair, float worth) {
    if (input.stamp != 2 * reducers) {
      input.stamp = 2 * reducers;
      input.slot = candidates.size();
      input.lastLink = -1;
      input.scale = input.scale == 0 ? scale(input) : input.scale;
      candidates.add(input);
    }
    links = Ints.ensureCapacity(links, linkCount + 3, linkCount);
    links[linkCount] = pair;
    links[linkCount + 1] = members.size() - 1;
    links[linkCount + 2] = input.lastLink;
    input.lastLink = linkCount;
    linkCount += 3;
    heap.raise(input.slot, worth * input.scale);
  }

  private float scale(Input input) {
    double thrift = input.worth / (double) Math.max(1, input.size);
    double left = Math.max(1, input.awaited) * thrift;
    return (float) (thrift / (style.finishing == 0 ? 1 : Math.pow(left, style.finishing)));
  }

  private void own(int pair, Input one, Input other) {
    covered.set(pair);
    coveredCount++;
    owners[pair] = reducers - 1;
    one.uncovered--;
    one.awaited -= other.worth;
    other.uncovered--;
    other.awaited -= one.worth;
  }
}
