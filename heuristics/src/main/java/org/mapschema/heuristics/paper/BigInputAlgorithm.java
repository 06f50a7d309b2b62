package org.mapschema.heuristics.paper;

import java.util.Arrays;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.core.internal.schema.SchemaBuilder;

/** An algorithm for one input above q/2 (Section 9). */
abstract class BigInputAlgorithm extends PaperAlgorithm {
  BigInputAlgorithm(String name, String summary, String guarantee) {
    super(name, Problem.A2A, summary, "one size above q/2", guarantee);
  }

  abstract void assignAround(
      int big, int[] others, Instance instance, Options options, SchemaBuilder schema);

  @Override
  final Optional<String> obstacle(Instance instance, Options options) {
    return unless(unlessAllFit(instance, 2).isPresent(), "no input is above q/2");
  }

  @Override
  final void assign(Instance instance, Options options, SchemaBuilder schema) {
    int big = HeaviestPair.of(instance).first();
    assignAround(
        big,
        Arrays.stream(inputs(instance)).filter(i -> i != big).toArray(),
        instance,
        options,
        schema);
  }

  static void simpleSolution(
      int big, int[] others, Instance instance, Options options, SchemaBuilder schema) {
    long q = instance.capacity();
    schema.product(
        new int[] {schema.group(big)},
        bins(instance, options, others, q - instance.size(big), schema));
    cover(bins(instance, options, others, q / 2, schema), 2, schema);
  }
}
