package org.mapschema.spark.internal.plan;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.design.Geometry;

/** Replaces a reducer that has too many pairs for one task by several that cover the same pairs. */
final class Splitting {
  private static final List<int[]> TRIANGLE =
      List.of(new int[] {0, 1}, new int[] {0, 2}, new int[] {1, 2});

  private Splitting() {}

  /**
   * The schema with each reducer split into at least so many pieces, as far as its records allow.
   */
  static Schema split(Instance instance, Schema schema, IntToLongFunction pieces) {
    SchemaBuilder split = new SchemaBuilder();
    split.groups(schema.groups(instance));
    for (int r = 0; r < schema.reducerCount(); r++) {
      if (pieces.applyAsLong(r) <= 1) {
        split.reducer(schema.groupsOf(r));
      } else if (instance.problem() == Problem.A2A) {
        addPlane(schema.reducer(r), pieces.applyAsLong(r), split);
      } else {
        addGrid(instance, schema.reducer(r), pieces.applyAsLong(r), split);
      }
    }
    return split.build();
  }

  /**
   * A projective plane of order n makes n^2 + n + 1 equal pieces for n + 1 copies of each record.
   */
  private static void addPlane(int[] records, long pieces, SchemaBuilder split) {
    int order =
        IntStream.iterate(1, n -> n + 1)
            .filter(
                n ->
                    (n == 1 || Geometry.exists(n))
                        && (long) n * n + n + 1 >= Math.min(pieces, records.length))
            .findFirst()
            .orElseThrow();
    List<int[]> lines = order == 1 ? TRIANGLE : Geometry.projectiveLines(2, order);
    int[] points = split.groups(chunks(records, lines.size()));
    lines.forEach(line -> split.reducer(Items.pick(points, line)));
  }

  /** The grid that copies the least. */
  private static void addGrid(Instance instance, int[] records, long wanted, SchemaBuilder split) {
    int[] x = Arrays.stream(records).filter(record -> record < instance.xCount()).toArray();
    int[] y = Arrays.copyOfRange(records, x.length, records.length);
    long pieces = Math.min(wanted, (long) x.length * y.length);
    // One is added to each size, since a record of size 0 still has to be shipped.
    double xSize = Arrays.stream(x).mapToDouble(record -> instance.size(record) + 1.0).sum();
    double ySize = Arrays.stream(y).mapToDouble(record -> instance.size(record) + 1.0).sum();
    IntUnaryOperator columns = rows -> (int) LongMath.divide(pieces, rows, CEILING);
    int rows =
        IntStream.rangeClosed(
                (int) LongMath.divide(pieces, y.length, CEILING), (int) Math.min(pieces, x.length))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    count -> count * ySize + columns.applyAsInt(count) * xSize))
            .orElseThrow();
    split.product(split.groups(chunks(x, rows)), split.groups(chunks(y, columns.applyAsInt(rows))));
  }

  private static int[][] chunks(int[] records, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            chunk ->
                Arrays.copyOfRange(
                    records,
                    (int) ((long) records.length * chunk / count),
                    (int) (records.length * (chunk + 1L) / count)))
        .toArray(int[][]::new);
  }
}
