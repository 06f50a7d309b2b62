package org.mapschema.heuristics.paper;

import static java.math.RoundingMode.CEILING;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/**
 * The recipe at the end of Section 5: pack bins of size q/k, and treat them as unit inputs at
 * capacity k. It takes the least prime p for which the AU method (k = p) or its extension (k = p +
 * 1) holds the bins, so that each input has at most p + 1 copies.
 */
public final class AuBins extends PaperAlgorithm {
  private record Layout(int prime, int k, List<int[]> bins) {}

  public AuBins() {
    super(
        "au-bins",
        Problem.A2A,
        "bins of size q/k as the inputs of the AU method, or of its extension",
        "a prime p with at most p^2 bins of size q/p, or at most p^2 + p + 1 of size q/(p + 1)",
        "none is claimed; the cost is at most (p + 1) s");
  }

  @Override
  Optional<String> obstacle(Instance instance, Options options) {
    return unlessAllFit(instance, 2)
        .or(
            () ->
                unless(
                    layout(instance, options).isPresent(),
                    "no prime p gives at most p^2 bins of size q/p that hold input "
                        + HeaviestPair.describe(instance, HeaviestPair.of(instance).first())));
  }

  @Override
  void assign(Instance instance, Options options, SchemaBuilder schema) {
    Layout layout = layout(instance, options).orElseThrow();
    int[] bins = schema.groups(layout.bins.toArray(int[][]::new));
    Consumer<int[]> sink =
        reducer -> {
          if (reducer.length > 1) {
            schema.reducer(reducer);
          }
        };
    if (bins.length <= layout.k) {
      schema.reducer(bins);
    } else if (bins.length <= (long) layout.prime * layout.prime) {
      UnitSchemas.au(bins, layout.prime, sink);
    } else {
      UnitSchemas.auPlusOne(bins, layout.prime, sink);
    }
  }

  @Override
  long bytes(Instance instance, long capacity) {
    long order = instance.totalSize() / capacity + 2;
    return Footprint.bytes(order * order, order);
  }

  /** Bins are more than half full, so the search ends by p = 2s/q + 1 or the next prime. */
  private static Optional<Layout> layout(Instance instance, Options options) {
    long q = instance.capacity();
    long mostK = q / Math.max(1, Longs.max(instance.sizes()));
    int[] inputs = Items.largestFirst(instance.sizes(), inputs(instance));
    for (int p = (int) Math.max(2, instance.totalSize() / q); p <= Math.max(2, mostK); p++) {
      for (int k = p; IntMath.isPrime(p) && k <= p + 1 && (k == 2 || k <= mostK); k++) {
        long room = (long) p * p + (k - p) * (p + 1L);
        if (LongMath.divide(instance.totalSize(), room, CEILING) <= q / k) {
          int[][] bins = pack(instance, options, inputs, q / k);
          if (bins.length <= room) {
            return Optional.of(new Layout(p, k, List.of(bins)));
          }
        }
      }
    }
    return Optional.empty();
  }
}
