package org.mapschema.core.internal.schema;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;

/** What is left of a plan after some jobs are done. */
public final class Unfinished {
  private Unfinished() {}

  /**
   * The plan's reducers that hold a pair which is still required. It must name only known inputs.
   */
  public static Schema of(Instance instance, Schema plan) {
    Schema done = instance.done().orElseGet(Schema::of);
    // Finding no pair in a reducer takes long, so the finished ones are looked up first.
    Multimap<Integer, Integer> finished = ArrayListMultimap.create();
    IntStream.range(0, done.reducerCount())
        .forEach(r -> finished.put(Arrays.hashCode(done.reducer(r)), r));
    SchemaBuilder left = new SchemaBuilder();
    left.groups(plan.groups(instance));
    for (int r = 0; r < plan.reducerCount(); r++) {
      int[] inputs = plan.reducer(r);
      if (finished.get(Arrays.hashCode(inputs)).stream()
              .noneMatch(job -> Arrays.equals(done.reducer(job), inputs))
          && holdsPair(instance, inputs)) {
        left.reducer(plan.groupsOf(r));
      }
    }
    return left.build();
  }

  private static boolean holdsPair(Instance instance, int[] inputs) {
    for (int i = 0; i < inputs.length; i++) {
      for (int j = 0; j < i; j++) {
        if (instance.mustMeet(inputs[i], inputs[j])) {
          return true;
        }
      }
    }
    return false;
  }
}
