package org.mapschema.instances.internal.read;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.output.Text;

/** Pairs of inputs while they are read. */
public final class PairEnds {
  private int[] ends = new int[16];
  private int length;
  private long selfPairs;

  public void add(int a, int b) {
    if (a == b) {
      selfPairs++;
      return;
    }
    HeapLimit.PAIRS.require(length / 2 + 1);
    ends = Ints.ensureCapacity(ends, length + 2, Math.min(length / 2, 1 << 26));
    ends[length++] = a;
    ends[length++] = b;
  }

  /** Takes this base off the pairs so far. */
  public void countFrom(int base) {
    for (int i = 0; i < length; i++) {
      ends[i] -= base;
    }
  }

  /** The instance with these pairs, after telling of those that were dropped. */
  public Instance applyTo(Instance instance, String source, ReadSettings settings) {
    if (selfPairs > 0) {
      settings
          .notices()
          .accept(
              source
                  + ": "
                  + selfPairs
                  + (selfPairs == 1 ? " self-pair was" : " self-pairs were")
                  + " dropped, as an input needs no reducer to meet itself");
    }
    ends = Arrays.copyOf(ends, length);
    return instance.withPairs(ends);
  }

  /** The same, and tells what was read, and how. */
  public Instance reported(Instance instance, String source, String how, ReadSettings settings) {
    Instance listed = applyTo(instance, source, settings);
    long repeats = length / 2 - listed.pairCount();
    int lonely = listed.inputCount() - Feasibility.partnered(listed).length;
    settings
        .summaries()
        .accept(
            "read "
                + Plural.of(listed.pairCount(), "pair")
                + " from "
                + source
                + (repeats > 0 ? ", and " + Plural.of(repeats, "repeat") : "")
                + ": "
                + how
                + (length > 0
                    ? "; the first is "
                        + Text.quote(instance.name(ends[0]))
                        + " with "
                        + Text.quote(instance.name(ends[1]))
                    : "")
                + (lonely > 0
                    ? "; "
                        + lonely
                        + (lonely == 1
                            ? " input has no partner and goes"
                            : " inputs have no partner and go")
                        + " nowhere"
                    : ""));
    return listed;
  }

  /** Each input by its name, which is its index if the instance has no names. */
  public static Map<String, Integer> indexOfName(Instance instance) {
    Map<String, Integer> indices = Maps.newHashMapWithExpectedSize(instance.inputCount());
    IntStream.range(0, instance.inputCount()).forEach(i -> indices.put(instance.name(i), i));
    return indices;
  }
}
