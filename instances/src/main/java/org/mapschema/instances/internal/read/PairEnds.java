package org.mapschema.instances.internal.read;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Feasibility;

/** Pairs of inputs while they are read. */
public final class PairEnds {
  private final IntStream.Builder ends = IntStream.builder();
  private long count;
  private long selfPairs;

  public void add(int a, int b) {
    if (a == b) {
      selfPairs++;
    } else {
      ends.add(a).add(b);
      count++;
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
    return instance.withPairs(ends.build().toArray());
  }

  /** The same, and tells what was read. */
  public Instance reported(Instance instance, String source, ReadSettings settings) {
    Instance listed = applyTo(instance, source, settings);
    long repeats = count - listed.pairCount();
    int lonely = listed.inputCount() - Feasibility.partnered(listed).length;
    settings
        .summaries()
        .accept(
            "read "
                + listed.pairCount()
                + (listed.pairCount() == 1 ? " pair" : " pairs")
                + " from "
                + source
                + (repeats > 0 ? ", and " + repeats + (repeats == 1 ? " repeat" : " repeats") : "")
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
