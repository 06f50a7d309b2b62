package org.mapschema.heuristics.internal.design;

import static java.math.RoundingMode.CEILING;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.io.Resources;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.internal.arrays.Items;

/** Coverings that {@code benchmarks/run designs} has found, in more time than a run can give it. */
public final class StoredDesigns {

  /** Dropping more points wastes more than the other constructions do. */
  private static final int MOST_DROPPED = 8;

  private static final Supplier<StoredDesigns> SHIPPED = Suppliers.memoize(StoredDesigns::load);

  /** By v and k. A line is parsed when it is first needed, as most runs need few. */
  private final Table<Integer, Integer, Supplier<Starter>> starters = HashBasedTable.create();

  /** Of two for the same v and k, it keeps the later. */
  public StoredDesigns(Collection<Starter> all) {
    all.forEach(starter -> starters.put(starter.v(), starter.k(), () -> starter));
  }

  static StoredDesigns shipped() {
    return SHIPPED.get();
  }

  private static StoredDesigns load() {
    try {
      return parse(
          Resources.readLines(Resources.getResource(StoredDesigns.class, "designs.txt"), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One {@link Starter#text} on each line, and comments that start with #. */
  public static StoredDesigns parse(List<String> lines) {
    StoredDesigns designs = new StoredDesigns(List.of());
    for (String line : lines) {
      if (!line.startsWith("#")) {
        String[] head = line.split(" ", 3);
        designs.starters.put(
            Integer.parseInt(head[0]),
            Integer.parseInt(head[1]),
            Suppliers.memoize(() -> Starter.parse(line)));
      }
    }
    return designs;
  }

  public List<Starter> all() {
    return starters.values().stream().map(Supplier::get).toList();
  }

  /** Those on a few points more, without them; and that on one fewer, with a point added. */
  Stream<Blueprint> offers(Coverings catalogue, int v, int k) {
    return IntStream.rangeClosed(-1, MOST_DROPPED)
        .mapToObj(surplus -> starters.get(v + surplus, k))
        .flatMap(Stream::ofNullable)
        .map(Supplier::get)
        // A hole of v points or more would be filled by the covering that is being asked for.
        .filter(starter -> starter.hole() < v)
        .map(
            starter ->
                starter.v() < v
                    ? withOneMore(starter.filledFrom(catalogue), starter.v(), k)
                    : starter.filledFrom(catalogue).truncatedTo(v));
  }

  private static Blueprint withOneMore(Blueprint design, int points, int k) {
    return new Blueprint(
        design.name(),
        design.blockCount() + IntMath.divide(points, k - 1, CEILING),
        () -> {
          List<int[]> blocks = new ArrayList<>(design.builder().get());
          for (int from = 0; from < points; from += k - 1) {
            blocks.add(
                Ints.concat(Items.range(from, Math.min(points, from + k - 1)), new int[] {points}));
          }
          return blocks;
        });
  }
}
