package org.mapschema.heuristics.paper;

import java.util.Optional;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.CancellationGrace;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.packing.Bins;
import org.mapschema.core.internal.schema.Footprint;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.heuristics.internal.paper.UnitSchemas;

/** What the paper's algorithms share: their catalogue entry, bins, and the size refusal. */
abstract class PaperAlgorithm extends Construction {
  private final String name;
  private final Problem problem;
  private final Description description;

  PaperAlgorithm(
      String name, Problem problem, String summary, String precondition, String guarantee) {
    this.name = name;
    this.problem = problem;
    this.description = new Description(Kind.PAPER, summary, precondition, guarantee);
  }

  /** Why an instance of the right problem is refused. */
  abstract Optional<String> obstacle(Instance instance, Options options);

  abstract void assign(Instance instance, Options options, SchemaBuilder schema);

  /** An estimate of the schema's memory, here for pairs of bins. */
  long bytes(Instance instance, long capacity) {
    long bins = Math.min(instance.inputCount(), instance.totalSize() / typicalHalf(capacity) + 1);
    return Footprint.bytes(bins * bins / 2, 2);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Description description() {
    return description;
  }

  @Override
  protected final Optional<String> precondition(Instance instance, Options options) {
    if (instance.problem() != problem) {
      return Optional.of("it is for " + problem.name() + " instances");
    }
    return obstacle(instance, options)
        .or(() -> Footprint.refusal(instance, capacity -> bytes(instance, capacity)));
  }

  @Override
  public final Schema build(Instance instance, Options options) {
    SchemaBuilder schema = new SchemaBuilder(new CancellationGrace(options)::endsBuilding);
    assign(instance, options, schema);
    return schema.build();
  }

  /** The load of a bin of size q/2 that is nine tenths full. */
  static long typicalHalf(long capacity) {
    return Math.max(1, capacity / 2 - capacity / 20);
  }

  static int[] inputs(Instance instance) {
    return Items.range(0, instance.inputCount());
  }

  static Optional<String> unless(boolean applies, String reason) {
    return applies ? Optional.empty() : Optional.of(reason);
  }

  /** Refuses an input above q/k. For integer sizes that is the same as above floor(q/k). */
  static Optional<String> unlessAllFit(Instance instance, int k) {
    int largest = HeaviestPair.of(instance).first();
    return unless(
        instance.size(largest) <= instance.capacity() / k,
        "input " + HeaviestPair.describe(instance, largest) + " is above q/" + k);
  }

  /** Packs the inputs and returns the bins as groups of the schema. */
  static int[] bins(
      Instance instance, Options options, int[] inputs, long binSize, SchemaBuilder schema) {
    return schema.groups(pack(instance, options, inputs, binSize));
  }

  static int[][] pack(Instance instance, Options options, int[] inputs, long binSize) {
    return Bins.pack(options.packing(), instance.sizes(), inputs, binSize);
  }

  /** Makes all inputs of the bins meet, k bins to a reducer. A lone bin needs a reducer too. */
  static void cover(int[] bins, int k, SchemaBuilder schema) {
    if (bins.length == 1) {
      schema.reducer(bins);
    }
    UnitSchemas.twoStep(bins, k, schema::reducer);
  }
}
