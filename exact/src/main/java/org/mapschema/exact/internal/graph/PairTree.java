package org.mapschema.exact.internal.graph;

import java.util.Arrays;

/** Grows a tree of required pairs, heavier than a reducer, that is short under given lengths. */
final class PairTree {
  /** The tree's inputs, each after its parent. */
  final int[] inputs;

  /** For each place in {@link #inputs}, the size strictly below it. */
  final long[] below;

  int count;

  /** By how much the tree exceeds a reducer; not positive if the root's whole part does not. */
  long excess;

  private final int[][] partners;
  private final long[] sizes;
  private final long capacity;
  private final int[] parents;
  private final long[] seen;
  private final int[] heap;
  private final double[] keys;
  private int heapSize;
  private long trees;

  /** An input with no partners here can only be a leaf. */
  PairTree(int[][] partners, long[] sizes, long capacity) {
    this.partners = partners;
    this.sizes = sizes;
    this.capacity = capacity;
    inputs = new int[sizes.length];
    below = new long[sizes.length];
    parents = new int[sizes.length];
    seen = new long[sizes.length];
    heap = new int[sizes.length + 1];
    keys = new double[sizes.length + 1];
  }

  /**
   * By shortest paths, where a path is as long as its inner inputs are. It grows for as long as
   * that lowers the sum of size times distance, over the excess.
   */
  void grow(int root, double[] lengths) {
    seen[root] = ++trees;
    inputs[0] = root;
    count = 1;
    heapSize = 0;
    excess = sizes[root] - capacity;
    push(0, lengths[root]);
    double sum = 0;
    while (heapSize > 0 && (excess <= 0 || keys[1] * (double) excess < sum)) {
      double distance = keys[1];
      int place = pop();
      for (int partner : partners[inputs[place]]) {
        if (seen[partner] != trees) {
          seen[partner] = trees;
          parents[count] = place;
          inputs[count] = partner;
          excess += sizes[partner];
          sum += distance * (double) sizes[partner];
          if (partners[partner].length > 1) {
            push(count, distance + lengths[partner]);
          }
          count++;
        }
      }
    }
    Arrays.fill(below, 0, count, 0);
    for (int place = count - 1; place > 0; place--) {
      below[parents[place]] += below[place] + sizes[inputs[place]];
    }
  }

  /** By hand, as boxed entries would take most of the time. */
  private void push(int place, double key) {
    int at = ++heapSize;
    for (; at > 1 && keys[at / 2] > key; at /= 2) {
      heap[at] = heap[at / 2];
      keys[at] = keys[at / 2];
    }
    heap[at] = place;
    keys[at] = key;
  }

  private int pop() {
    int first = heap[1];
    int last = heapSize--;
    int at = 1;
    for (int child = 2; child <= heapSize; at = child, child *= 2) {
      child += child < heapSize && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[last]) {
        break;
      }
      heap[at] = heap[child];
      keys[at] = keys[child];
    }
    heap[at] = heap[last];
    keys[at] = keys[last];
    return first;
  }
}
