package org.mapschema.heuristics.internal.search;

import com.google.common.primitives.Ints;

/** A stack of ints that does not box. */
public final class IntStack {
  private int[] values = new int[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void push(int value) {
    values = Ints.ensureCapacity(values, size + 1, size);
    values[size++] = value;
  }

  public int pop() {
    return values[--size];
  }
}
