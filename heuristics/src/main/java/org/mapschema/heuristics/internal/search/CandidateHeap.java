package org.mapschema.heuristics.internal.search;

/**
 * What could join a reducer: a heap of numbers, the highest score first, in which scores only rise.
 */
public final class CandidateHeap {
  private final int[] heap;
  private final float[] scores;

  /** For each input, one more than its place in the heap, or 0. */
  private final int[] places;

  private int size;

  public CandidateHeap(int inputs) {
    heap = new int[inputs];
    scores = new float[inputs];
    places = new int[inputs];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void raise(int input, float amount) {
    int place = places[input] - 1;
    float score = place < 0 ? amount : scores[place] + amount;
    for (place = place < 0 ? size++ : place;
        place > 0 && scores[(place - 1) / 2] < score;
        place = (place - 1) / 2) {
      put(place, heap[(place - 1) / 2], scores[(place - 1) / 2]);
    }
    put(place, input, score);
  }

  public int pop() {
    int best = heap[0];
    int last = heap[--size];
    float score = scores[size];
    int place = 0;
    for (int child = 1; child < size; place = child, child = 2 * place + 1) {
      child += child + 1 < size && scores[child + 1] > scores[child] ? 1 : 0;
      if (scores[child] <= score) {
        break;
      }
      put(place, heap[child], scores[child]);
    }
    put(place, last, score);
    places[best] = 0;
    return best;
  }

  public void clear() {
    for (; size > 0; size--) {
      places[heap[size - 1]] = 0;
    }
  }

  private void put(int place, int input, float score) {
    heap[place] = input;
    scores[place] = score;
    places[input] = place + 1;
  }
}
