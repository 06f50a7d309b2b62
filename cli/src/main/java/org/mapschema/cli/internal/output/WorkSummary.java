package org.mapschema.cli.internal.output;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.instances.output.Json;

/** How large a schema's jobs are, and how much of their work is repeated. */
public final class WorkSummary {
  private final Instance instance;
  private final Optional<Tasks> tasks;
  private final long[] members;
  private final long[] loads;

  /** For each job, what a program computes that is given all its members. */
  private final long[] listed;

  /** The same for its tasks, if there are any. */
  private final long[] pairs;

  /** For a schema that has a reducer, with its tasks if it is balanced. */
  public WorkSummary(Instance instance, Schema schema, Optional<Tasks> tasks) {
    this.instance = instance;
    this.tasks = tasks;
    int xCount = instance.whole().xCount();
    members = count(schema, instance.inputCount());
    long[] inX = xCount == 0 ? members : count(schema, xCount);
    loads = schema.loads(instance);
    listed = new long[loads.length];
    Arrays.setAll(
        listed,
        r -> xCount == 0 ? members[r] * (members[r] - 1) / 2 : inX[r] * (members[r] - inX[r]));
    pairs =
        tasks
            .map(all -> all.byJob().values().stream().mapToLong(all::pairCount).toArray())
            .orElse(listed);
  }

  /** Each reducer's inputs before this one. */
  private long[] count(Schema schema, int end) {
    long[] ones = new long[instance.inputCount()];
    Arrays.fill(ones, 0, end, 1);
    return schema.loads(Instance.a2a(1, ones));
  }

  public Map<String, String> lines() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "each job",
        Stream.of(
                phrase("members", members, BigDecimal::valueOf),
                phrase("load", loads, instance::inUserUnit),
                phrase(
                    tasks.isPresent() ? "owned pairs" : "pairs held", pairs, BigDecimal::valueOf))
            .collect(Collectors.joining("; ")));
    BigDecimal computed = total(listed, BigDecimal::valueOf);
    String ofLists =
        "whole member lists compute "
            + computed
            + " pairs for the "
            + instance.pairCount()
            + " required, "
            + computed.divide(BigDecimal.valueOf(instance.pairCount()), 2, RoundingMode.CEILING)
            + " times the work";
    lines.put(
        "repeated",
        tasks
            .map(
                all ->
                    "nothing, by "
                        + (instance.whole().pairs().isListed()
                            ? "the lists of pairs"
                            : Phrases.count(all.all().size(), "task"))
                        + " or the owners; "
                        + ofLists)
            .orElse(ofLists));
    return lines;
  }

  public Map<String, @Nullable Object> fields() {
    return Json.of(
        "requiredPairs", instance.pairCount(),
        "pairsInMemberLists", total(listed, BigDecimal::valueOf),
        "members", range(members, BigDecimal::valueOf),
        "load", range(loads, instance::inUserUnit),
        "pairs", range(pairs, BigDecimal::valueOf));
  }

  private static String phrase(String what, long[] values, LongFunction<BigDecimal> unit) {
    List<String> range =
        range(values, unit).values().stream().map(BigDecimal::toPlainString).toList();
    return what + " " + range.get(0) + " to " + range.get(2) + ", mean " + range.get(1);
  }

  private static Map<String, BigDecimal> range(long[] values, LongFunction<BigDecimal> unit) {
    BigDecimal total = total(values, unit);
    return ImmutableMap.of(
        "least", unit.apply(Longs.min(values)),
        "mean",
            total.divide(
                BigDecimal.valueOf(values.length), unit.apply(1).scale() + 1, RoundingMode.HALF_UP),
        "largest", unit.apply(Longs.max(values)));
  }

  private static BigDecimal total(long[] values, LongFunction<BigDecimal> unit) {
    BigInteger total = BigInteger.ZERO;
    long part = 0;
    for (long value : values) {
      if (value > Long.MAX_VALUE - part) {
        total = total.add(BigInteger.valueOf(part));
        part = 0;
      }
      part += value;
    }
    return new BigDecimal(total.add(BigInteger.valueOf(part))).multiply(unit.apply(1));
  }
}
