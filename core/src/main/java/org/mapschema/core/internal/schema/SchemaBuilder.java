package org.mapschema.core.internal.schema;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/** Collects groups and reducers. */
public final class SchemaBuilder {

  /** Doubling a larger array could fill the heap with room that is never used. */
  private static final int MOST_GROWTH = 1 << 26;

  /** About a millisecond. */
  private static final int REDUCERS_BETWEEN_POLLS = 1 << 12;

  private final List<int[]> groups = new ArrayList<>();
  private final BooleanSupplier calledOff;
  private int[] listed = new int[16];
  private int[] ends = new int[16];
  private UnaryOperator<int[]> translation = UnaryOperator.identity();
  private int length;
  private int reducerCount;

  public SchemaBuilder() {
    this(() -> false);
  }

  /** One that throws a {@link CancellationException} soon after it is called off. */
  public SchemaBuilder(BooleanSupplier calledOff) {
    this.calledOff = calledOff;
  }

  /** Adds a group of inputs and returns its number. */
  public int group(int... inputs) {
    groups.add(translation.apply(inputs));
    return groups.size() - 1;
  }

  /** Adds each bin as a group and returns their numbers. */
  public int[] groups(int[][] bins) {
    for (int[] bin : bins) {
      group(bin);
    }
    return Items.range(groups.size() - bins.length, groups.size());
  }

  /** Adds a reducer that holds these groups, unless that makes fewer than two inputs. */
  public void reducer(int... members) {
    int inputs = 0;
    for (int i = 0; i < members.length && inputs < 2; i++) {
      inputs += groups.get(members[i]).length;
    }
    if (inputs < 2) {
      return;
    }
    listed =
        Ints.ensureCapacity(
            listed, Math.addExact(length, members.length), Math.min(length, MOST_GROWTH));
    System.arraycopy(members, 0, listed, length, members.length);
    length += members.length;
    ends = Ints.ensureCapacity(ends, reducerCount + 1, Math.min(reducerCount, MOST_GROWTH));
    ends[reducerCount++] = length;
    if (reducerCount % REDUCERS_BETWEEN_POLLS == 0 && calledOff.getAsBoolean()) {
      throw new CancellationException("stopped while building a schema");
    }
  }

  /** Adds a reducer for each group of {@code left} with each group of {@code right}. */
  public void product(int[] left, int[] right) {
    for (int a : left) {
      for (int b : right) {
        reducer(a, b);
      }
    }
  }

  public Schema build() {
    return Schema.grouped(groups.toArray(int[][]::new), listed, Arrays.copyOf(ends, reducerCount));
  }

  /** Adds the reducers of another schema, whose groups are these. */
  public void add(int[][] itsGroups, Schema schema) {
    int[] numbers = groups(itsGroups);
    for (int r = 0; r < schema.reducerCount(); r++) {
      reducer(Items.pick(numbers, schema.groupsOf(r)));
    }
  }

  /** While {@code adding} runs, input i of a group stands for the inputs {@code cells[i]}. */
  public void withInputsAs(int[][] cells, Runnable adding) {
    UnaryOperator<int[]> outer = translation;
    translation =
        group ->
            outer.apply(
                Ints.concat(
                    Arrays.stream(group).mapToObj(cell -> cells[cell]).toArray(int[][]::new)));
    adding.run();
    translation = outer;
  }

  /** Makes room beforehand, which spares a large schema its copies. */
  public void expect(long reducers, long entries) {
    ends = Ints.ensureCapacity(ends, (int) Math.min(reducers, MOST_GROWTH), 0);
    listed = Ints.ensureCapacity(listed, (int) Longs.constrainToRange(entries, 0, MOST_GROWTH), 0);
  }

  /** The reducers of several schemas of one instance. */
  public static Schema joined(Instance instance, Schema... schemas) {
    SchemaBuilder all = new SchemaBuilder();
    for (Schema schema : schemas) {
      all.add(schema.groups(instance), schema);
    }
    return all.build();
  }
}
