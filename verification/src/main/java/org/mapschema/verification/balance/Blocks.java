package org.mapschema.verification.balance;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.schema.SchemaBuilder;

/** The inputs of a schema in blocks: those of one side, with the same partners and reducers. */
final class Blocks {
  final Instance instance;
  final int reducerCount;

  /** In the order of their sides. An input that needs no reducer is in none. */
  final int[][] members;

  /** For each block, ascending. */
  final int[][] reducers;

  /** For each block, the kind of its inputs. */
  final int[] kinds;

  private record Key(boolean inX, int kind, List<Integer> reducers) {}

  Blocks(Instance instance, Schema schema) {
    this.instance = instance;
    reducerCount = schema.reducerCount();
    Ownership ownership = new Ownership(instance, schema);
    int xCount = instance.whole().xCount();
    Map<Key, List<Integer>> blocks = new LinkedHashMap<>();
    for (int input : Feasibility.partnered(instance)) {
      blocks
          .computeIfAbsent(
              new Key(
                  input < xCount,
                  instance.pairs().kindOf(input),
                  Ints.asList(ownership.reducersOf(input))),
              unused -> new ArrayList<>())
          .add(input);
    }
    members = blocks.values().stream().map(Ints::toArray).toArray(int[][]::new);
    reducers =
        blocks.keySet().stream().map(key -> Ints.toArray(key.reducers)).toArray(int[][]::new);
    kinds = blocks.keySet().stream().mapToInt(Key::kind).toArray();
  }

  /** The blocks of each kind. */
  int[][] byKind() {
    return Items.byBin(Items.range(0, kinds.length), kinds, instance.pairs().kindCount());
  }

  /** The same reducers, where the blocks have these members. */
  Schema schema(int[][] filling) {
    SchemaBuilder schema = new SchemaBuilder();
    schema.groups(filling);
    Arrays.stream(Items.invert(reducers, reducerCount)).forEach(schema::reducer);
    return schema.build();
  }
}
