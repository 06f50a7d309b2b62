package org.mapschema.instances.output;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Proof;
import org.mapschema.core.ReducerRoom;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;

/** Results and instances as values for {@link Json}, for outputs that embed or extend them. */
public final class Documents {
  /** The result format. */
  public static final String RESULT_FORMAT = "mapschema-result/1";

  private static final String ROUNDED_UP =
      "the status, the cost and the lower bound are for the rounded sizes";

  private Documents() {}

  public static Map<String, @Nullable Object> instance(Instance instance) {
    Map<String, @Nullable Object> fields = Json.of("problem", instance.problem());
    if (instance.room().fleet().isEmpty()) {
      fields.put("capacity", instance.inUserUnit(instance.capacity()));
    } else {
      fields.put(
          "fleet",
          instance.room().fleet().stream().map(machines -> machines(instance, machines)).toList());
    }
    if (instance.problem() == Problem.X2Y) {
      fields.put("x", inputs(instance, 0, instance.xCount()));
      fields.put("y", inputs(instance, instance.xCount(), instance.inputCount()));
    } else {
      fields.put("inputs", inputs(instance, 0, instance.inputCount()));
    }
    if (instance.problem() == Problem.PAIRS) {
      fields.put("pairs", pairs(instance));
    }
    return fields;
  }

  private static Map<String, @Nullable Object> machines(
      Instance instance, ReducerRoom.Machines machines) {
    Map<String, @Nullable Object> fields =
        Json.of("capacity", instance.inUserUnit(machines.capacity()));
    machines.count().ifPresent(count -> fields.put("count", count));
    return fields;
  }

  private static Iterable<int[]> pairs(Instance instance) {
    return () ->
        IntStream.range(0, instance.inputCount())
            .boxed()
            .flatMap(
                a ->
                    Arrays.stream(instance.pairs().partners(a))
                        .filter(b -> a < b)
                        .mapToObj(b -> new int[] {a, b}))
            .iterator();
  }

  /** On a fleet, the capacity that each reducer needs, in the user's unit; otherwise nothing. */
  public static Optional<List<BigDecimal>> capacities(Instance instance, Schema schema) {
    return instance.room().fleet().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Lists.transform(
                Longs.asList(instance.room().capacitiesFor(schema.loads(instance))),
                instance::inUserUnit));
  }

  private static List<Object> inputs(Instance instance, int from, int to) {
    return IntStream.range(from, to)
        .<Object>mapToObj(
            i -> {
              BigDecimal size = instance.inUserUnit(instance.size(i));
              return instance.hasNames() ? Json.of("name", instance.name(i), "size", size) : size;
            })
        .toList();
  }

  /** The {@code extra} fields come before the schema, which can be long. */
  public static Map<String, @Nullable Object> result(
      Instance instance, Result result, boolean compact, Map<String, @Nullable Object> extra) {
    Optional<Schema> schema = result.schema();
    Map<String, @Nullable Object> fields =
        Json.of(
            "format",
            RESULT_FORMAT,
            "status",
            result.status(),
            "objective",
            result.objective(),
            "cost",
            schema.map(unused -> instance.inUserUnit(result.cost())),
            "reducerCount",
            schema.map(Schema::reducerCount),
            "lowerBound",
            result.status() == Status.INFEASIBLE
                ? null
                : result.objective().inUserUnit(instance, result.lowerBound()),
            "algorithm",
            result.algorithm(),
            "proof",
            proof(result.proof()),
            "foundBy",
            schema.map(unused -> result.foundBy()),
            "notes",
            instance.hasSizesRoundedUp()
                ? Stream.concat(result.notes().stream(), Stream.of(ROUNDED_UP)).toList()
                : result.notes());
    if (instance.hasSizesRoundedUp()) {
      fields.put("roundedUp", true);
    }
    fields.putAll(extra);
    schema
        .flatMap(found -> capacities(instance, found))
        .ifPresent(capacities -> fields.put("reducerCapacities", capacities));
    if (schema.isPresent()) {
      describeInputs(instance, fields);
    }
    if (schema.isPresent() && compact) {
      fields.put("groups", Arrays.asList(schema.get().groups(instance)));
      fields.put("groupedReducers", lists(schema.get().reducerCount(), schema.get()::groupsOf));
    } else if (schema.isPresent()) {
      fields.put("reducers", reducers(schema.get()));
    }
    return fields;
  }

  /** What it takes to find the inputs again in a list that has changed. */
  private static void describeInputs(Instance instance, Map<String, @Nullable Object> fields) {
    Instance whole = instance.whole();
    if (whole.problem() == Problem.X2Y) {
      fields.put("xCount", whole.xCount());
    }
    if (instance.hasNames()) {
      fields.put(
          "names", IntStream.range(0, instance.inputCount()).mapToObj(instance::name).toList());
    }
    if (IntStream.range(0, instance.inputCount())
        .anyMatch(i -> !instance.hasNames() || instance.name(i).equals(Integer.toString(i)))) {
      fields.put(
          "sizes",
          instance.decimals() == 0
              ? instance.sizes()
              : Lists.transform(Longs.asList(instance.sizes()), instance::inUserUnit));
    }
  }

  public static Map<String, @Nullable Object> proof(Proof proof) {
    return Json.of("kind", proof.kind(), "by", proof.by());
  }

  public static Iterable<int[]> reducers(Schema schema) {
    return lists(schema.reducerCount(), schema::reducer);
  }

  /** Each list is made only while it is written. */
  private static Iterable<int[]> lists(int count, IntFunction<int[]> list) {
    return () -> IntStream.range(0, count).mapToObj(list).iterator();
  }
}
