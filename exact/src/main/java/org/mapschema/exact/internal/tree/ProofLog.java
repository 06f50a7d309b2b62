package org.mapschema.exact.internal.tree;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The steps of one thread's part of a tree, in the certificate's syntax. The parts that it hands to
 * other threads are {@linkplain #fork forks}, which are spliced in where they belong.
 */
public final class ProofLog {
  /** Of a placement tree's letters, so many go into one JSON text. */
  private static final int LINE = 1000;

  private static final int COUNTED_EVERY = 4096;

  private final AtomicLong charactersLeft;
  private final boolean on;
  private final List<Consumer<StringBuilder>> earlier = new ArrayList<>();
  private StringBuilder text = new StringBuilder();
  private int counted;

  private ProofLog(AtomicLong charactersLeft, boolean on) {
    this.charactersLeft = charactersLeft;
    this.on = on;
  }

  /** A log that ignores everything. */
  public static ProofLog off() {
    return new ProofLog(new AtomicLong(), false);
  }

  /** A log of limited length; a search that fills it gives up. */
  public static ProofLog upTo(long mostCharacters) {
    return new ProofLog(new AtomicLong(mostCharacters), true);
  }

  public boolean isOn() {
    return on;
  }

  public boolean isFull() {
    if (text.length() - counted > COUNTED_EVERY) {
      count();
    }
    return charactersLeft.get() < 0;
  }

  private void count() {
    charactersLeft.addAndGet((long) counted - text.length());
    counted = text.length();
  }

  /** An empty log for another thread, under the same limit. */
  public ProofLog fork() {
    return on ? new ProofLog(charactersLeft, true) : this;
  }

  /** Places a fork here. Its thread may still be writing. */
  public void splice(ProofLog fork) {
    if (on) {
      count();
      StringBuilder before = text;
      earlier.add(out -> out.append(before));
      earlier.add(fork::writeTo);
      text = new StringBuilder();
      counted = 0;
    }
  }

  private void writeTo(StringBuilder out) {
    earlier.forEach(part -> part.accept(out));
    out.append(text);
  }

  /** The entries of the list {@code steps}, once every thread is done. */
  public CharSequence steps() {
    StringBuilder all = new StringBuilder();
    writeTo(all);
    if (all.indexOf("{") == 0) {
      all.setLength(all.length() - ",\n".length());
      return all;
    }
    return Splitter.fixedLength(LINE)
        .splitToStream(all)
        .collect(Collectors.joining("\",\n\"", "\"", "\""));
  }

  public void branch(long set, int atMost) {
    if (on) {
      text.append("{\"branch\":").append(set).append(",\"atMost\":").append(atMost).append("},\n");
    }
  }

  /** The first {@code standard} rows are those of the root, whose sets go without saying. */
  public void duals(long scale, long[] sets, long[] multipliers, int standard, boolean closes) {
    if (!on) {
      return;
    }
    StringJoiner further = new StringJoiner(",", "[", "]");
    for (int r = standard; r < multipliers.length; r++) {
      if (multipliers[r] != 0) {
        further.add(sets[r] + "," + multipliers[r]);
      }
    }
    int length = standard;
    while (length > 0 && multipliers[length - 1] == 0) {
      length--;
    }
    text.append("{\"scale\":")
        .append(scale)
        .append(",\"y\":[")
        .append(Longs.join(",", Arrays.copyOf(multipliers, length)))
        .append("],\"duals\":")
        .append(further)
        .append(",\"closes\":")
        .append(closes)
        .append("},\n");
  }

  public void round(int input) {
    if (on) {
      text.append((char) ('A' + input));
    }
  }

  public void pattern(long reducers) {
    if (on) {
      text.append(Long.toString(reducers, Character.MAX_RADIX));
    }
  }

  public void done() {
    if (on) {
      text.append('.');
    }
  }
}
