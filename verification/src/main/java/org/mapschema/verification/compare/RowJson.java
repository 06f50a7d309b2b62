package org.mapschema.verification.compare;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.instances.InstanceJson;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;

/** A row as one line of {@code mapschema-comparison/1}. */
public final class RowJson {
  private static final String FORMAT = "mapschema-comparison/1";
  private static final int RATIO_DIGITS = 12;

  private RowJson() {}

  /** An unproved ratio is rounded outwards, so that the true one lies between the two. */
  public static Map<String, @Nullable Object> fields(Row row) {
    Knowledge known = row.knowledge();
    Measurement run = row.run();
    Optional<Measures> measures = row.place().measures();
    boolean proved = known.optimum().isPresent();
    return Json.of(
        "instance",
        row.place().name(),
        "algorithm",
        row.algorithm(),
        "status",
        row.status(),
        "cost",
        run.cost(),
        "reducerCount",
        run.reducerCount(),
        "optimum",
        known.optimum(),
        "ratioAtLeast",
        row.ratioAtLeast()
            .map(ratio -> decimal(ratio, proved ? RoundingMode.HALF_EVEN : RoundingMode.FLOOR)),
        "ratioAtMost",
        row.ratioAtMost()
            .map(ratio -> decimal(ratio, proved ? RoundingMode.HALF_EVEN : RoundingMode.CEILING)),
        "bestKnown",
        known.best(),
        "lowerBound",
        known.lowerBound(),
        "proof",
        Documents.proof(known.proof()),
        "objective",
        row.place().objective(),
        "maxReducers",
        row.place().maxReducers().stream().boxed().findFirst(),
        "inputs",
        row.place().inputs(),
        "seconds",
        BigDecimal.valueOf(run.elapsed().toNanos() / 1000, 6),
        "guaranteeHeld",
        row.guaranteeHeld(),
        "guaranteeLimit",
        run.limit(false).map(GuaranteedLimit::limit),
        "guaranteeFormula",
        run.limit(false).map(GuaranteedLimit::formula),
        "correctedHeld",
        row.correctedGuaranteeHeld(),
        "correctedLimit",
        run.limit(true).map(GuaranteedLimit::limit),
        "correctedFormula",
        run.limit(true).map(GuaranteedLimit::formula),
        "ownLowerBound",
        run.own().map(Knowledge::lowerBound),
        "ownProof",
        run.own().map(own -> Documents.proof(own.proof())),
        "note",
        run.note(),
        "smallestFailing",
        run.smallestFailing().map(Documents::instance),
        "withinFormula",
        run.withinFormula(),
        "claimedOptimal",
        run.claimedOptimal(),
        "family",
        row.place().family(),
        "spread",
        row.place().spread(),
        "problem",
        measures.map(Measures::problem),
        "totalSize",
        measures.map(Measures::totalSize),
        "capacity",
        measures.map(Measures::capacity),
        "xSize",
        measures.map(Measures::xSize),
        "largestSize",
        measures.map(Measures::largestSize),
        "pairCount",
        measures.map(Measures::pairCount),
        "index",
        row.place().index(),
        "key",
        row.place().key(),
        "settings",
        row.settings(),
        "format",
        FORMAT);
  }

  private static BigDecimal decimal(Ratio ratio, RoundingMode mode) {
    return ratio.rounded(RATIO_DIGITS, mode).stripTrailingZeros();
  }

  /** Parses a line; {@code source} names it in a message. */
  public static Row parse(String line, String source) {
    Map<String, @Nullable Object> fields = JsonReader.object(line, source);
    if (!FORMAT.equals(fields.get("format"))) {
      throw new InputException(source + " is not a row in the format " + FORMAT);
    }
    Function<String, String> text = key -> requireNonNull(fields.get(key), key).toString();
    Function<String, Optional<BigDecimal>> number =
        key -> Optional.ofNullable((BigDecimal) fields.get(key));
    try {
      Objective objective = Objective.valueOf(constant(text.apply("objective")));
      List<GuaranteedLimit> limits =
          Stream.of("guarantee", "corrected")
              .flatMap(
                  form ->
                      number.apply(form + "Limit").stream()
                          .map(
                              limit ->
                                  new GuaranteedLimit(
                                      form.equals("corrected"),
                                      text.apply(form + "Formula"),
                                      limit)))
              .toList();
      Optional<Knowledge> own =
          number
              .apply("ownLowerBound")
              .map(
                  bound ->
                      new Knowledge(
                          number.apply(objective == Objective.COST ? "cost" : "reducerCount"),
                          bound,
                          proof(fields.get("ownProof"))));
      Outcome status = Outcome.valueOf(constant(text.apply("status")));
      return new Row(
          new Row.Place(
              Integer.parseInt(text.apply("index")),
              text.apply("instance"),
              Integer.parseInt(text.apply("inputs")),
              objective,
              text.apply("key"),
              number.apply("maxReducers").stream().mapToInt(BigDecimal::intValueExact).findFirst(),
              number
                  .apply("totalSize")
                  .map(
                      total ->
                          new Measures(
                              text.apply("problem"),
                              total,
                              number.apply("capacity").filter(q -> q.signum() > 0).orElseThrow(),
                              number.apply("xSize").orElseThrow(),
                              number.apply("largestSize").orElseThrow(),
                              number.apply("pairCount").orElseThrow().longValueExact()))),
          text.apply("algorithm"),
          text.apply("settings"),
          new Measurement(
              status == Outcome.OPTIMAL ? Outcome.FEASIBLE : status,
              number.apply("cost"),
              number.apply("reducerCount"),
              Duration.ofNanos(
                  number.apply("seconds").orElseThrow().scaleByPowerOfTen(9).longValueExact()),
              Optional.ofNullable((Boolean) fields.get("withinFormula")),
              Boolean.parseBoolean(text.apply("claimedOptimal")),
              text.apply("note"),
              Optional.ofNullable(fields.get("smallestFailing"))
                  .map(Json::text)
                  .map(InstanceJson::parse),
              limits,
              own),
          new Knowledge(
              number.apply("bestKnown"),
              number.apply("lowerBound").orElseThrow(),
              proof(fields.get("proof"))));
    } catch (RuntimeException e) {
      throw new InputException(
          source + ": a field of the row is missing or malformed (" + e.getMessage() + ")", e);
    }
  }

  private static Proof proof(@Nullable Object field) {
    Map<?, ?> proof = (Map<?, ?>) requireNonNull(field, "proof");
    return new Proof(
        Proof.Kind.valueOf(constant(String.valueOf(proof.get("kind")))),
        String.valueOf(proof.get("by")));
  }

  private static String constant(String name) {
    return name.toUpperCase(Locale.ROOT).replace('-', '_');
  }
}
