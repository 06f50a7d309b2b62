package org.mapschema.core.internal.schema;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/** What is left of a plan after some jobs are done. */
public final class Unfinished {
  private Unfinished() {}

  /**
   * The plan's reducers that own a pair which is still required, and that still fit. It must name
   * only known inputs.
   */
  public static Schema of(Instance instance, Schema plan) {
    Schema done = instance.done().orElseGet(Schema::of);
    // Finding no pair in a reducer takes long, so the finished ones are looked up first.
    Multimap<Integer, Integer> finished = ArrayListMultimap.create();
    IntStream.range(0, done.reducerCount())
        .forEach(r -> finished.put(Arrays.hashCode(done.reducer(r)), r));
    Ownership ownership = new Ownership(instance, plan);
    int[] left =
        Items.indices(plan.reducerCount())
            .filter(
                r -> {
                  int[] inputs = plan.reducer(r);
                  return finished.get(Arrays.hashCode(inputs)).stream()
                          .noneMatch(job -> Arrays.equals(done.reducer(job), inputs))
                      && ownsPair(instance, ownership, r, inputs);
                })
            .toArray();
    long[] loads = plan.loads(instance);
    Set<Integer> overloaded =
        Set.copyOf(
            Ints.asList(
                instance
                    .room()
                    .overloaded(Arrays.stream(left).mapToLong(r -> loads[r]).toArray())));
    SchemaBuilder kept = new SchemaBuilder();
    kept.groups(plan.groups(instance));
    IntStream.range(0, left.length)
        .filter(i -> !overloaded.contains(i))
        .forEach(i -> kept.reducer(plan.groupsOf(left[i])));
    return kept.build();
  }

  private static boolean ownsPair(
      Instance instance, Ownership ownership, int reducer, int[] inputs) {
    int[][] homes = new int[inputs.length][];
    for (int i = 0; i < inputs.length; i++) {
      homes[i] = ownership.reducersOf(inputs[i]);
      for (int j = 0; j < i; j++) {
        if (instance.mustMeet(inputs[i], inputs[j])
            && Ownership.firstCommon(homes[i], homes[j]) == reducer) {
          return true;
        }
      }
    }
    return false;
  }
}
