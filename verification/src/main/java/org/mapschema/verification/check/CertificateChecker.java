package org.mapschema.verification.check;

import static java.math.RoundingMode.CEILING;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mapschema.verification.check.InvalidCertificateException.require;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Reader;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;

/** Re-checks a certificate against the original instance. */
public final class CertificateChecker {
  /** The first format, in which the method {@code counting} is still written. */
  public static final String FORMAT = "mapschema-certificate/1";

  /** The format that adds the method {@code convexity}, and shorter trees with more rules. */
  public static final String FORMAT_2 = "mapschema-certificate/2";

  /** If finished jobs leave more pairs than this, the digest is of those jobs. */
  private static final long MOST_DIGESTED_PAIRS = 15_000_000;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(20)
                  .maxStringLength(1000)
                  .maxNameLength(100)
                  .build())
          .build();

  private CertificateChecker() {}

  /**
   * Returns what the certificate proves.
   *
   * @throws InvalidCertificateException if it is malformed, or does not prove what it claims
   */
  public static CertifiedClaim check(Instance instance, Reader certificate)
      throws IOException, InvalidCertificateException {
    return check(instance, certificate, () -> false);
  }

  /**
   * The same, for as long as {@code cancelled} is false.
   *
   * @throws CancellationException soon after it turns true
   */
  public static CertifiedClaim check(
      Instance instance, Reader certificate, BooleanSupplier cancelled)
      throws IOException, InvalidCertificateException {
    requireCertifiable(instance);
    try (JsonParser parser = JSON.createParser(certificate)) {
      Steps steps = new Steps(parser);
      try {
        return check(instance, steps, cancelled);
      } catch (InvalidCertificateException | ArithmeticException | JsonProcessingException e) {
        String reason =
            e instanceof JsonProcessingException
                ? "it is cut short, or is not well-formed JSON within the format's limits"
                : e instanceof ArithmeticException
                    ? "its arithmetic overflows 64 bits"
                    : e.getMessage();
        throw new InvalidCertificateException(
            (steps.position() > 0 ? "step " + steps.position() + ": " : "") + reason);
      }
    }
  }

  /** The digest by which a certificate names its instance. */
  public static String digest(Instance instance) {
    Hasher hasher =
        Hashing.sha256()
            .newHasher()
            .putString(
                instance.problem() + " " + instance.capacity() + " " + instance.xCount(), UTF_8);
    Arrays.stream(instance.sizes()).forEach(size -> hasher.putString(" " + size, UTF_8));
    Optional<Schema> done =
        instance.done().filter(unused -> instance.pairCount() > MOST_DIGESTED_PAIRS);
    if (done.isPresent()) {
      hasher.putString(" " + digest(instance.whole()), UTF_8);
      IntStream.range(0, done.get().reducerCount())
          .forEach(r -> hasher.putString(" " + Ints.join("-", done.get().reducer(r)), UTF_8));
    } else if (instance.pairs().isListed()) {
      instance.pairs().forEach((a, b) -> hasher.putString(" " + a + "-" + b, UTF_8));
    }
    if (!instance.room().isPlain()) {
      instance
          .room()
          .fleet()
          .forEach(
              machines ->
                  hasher.putString(
                      " " + machines.capacity() + "x" + machines.count().orElse(0), UTF_8));
    }
    return hasher.hash().toString();
  }

  /** Refuses an instance that no certificate can be about. */
  public static void requireCertifiable(Instance instance) {
    if (!instance.room().isPlain()) {
      throw new InputException(
          "certificates do not cover fleets yet; --cross-check has two solvers prove the result");
    }
  }

  private static CertifiedClaim check(Instance instance, Steps steps, BooleanSupplier cancelled)
      throws IOException, InvalidCertificateException {
    steps.next();
    int version = 1 + List.of(FORMAT, FORMAT_2).indexOf(steps.text("format"));
    require(
        version > 0 && steps.has("steps"),
        "it is not in the format " + FORMAT + " or /2, with 'steps' last");
    steps.allow(
        "format",
        "instance",
        "objective",
        "maxReducers",
        "claim",
        "lowerBound",
        "method",
        "inputs",
        "steps");
    require(steps.text("instance").equals(digest(instance)), "it is for another instance");
    require(
        steps.text("objective").matches("cost|reducers"), "'objective' must be cost or reducers");
    require(
        steps.text("claim").matches("lower-bound|infeasible"),
        "'claim' must be lower-bound or infeasible");
    boolean infeasible = steps.text("claim").equals("infeasible");
    require(!infeasible || !steps.has("lowerBound"), "an infeasibility claim has no 'lowerBound'");
    CertifiedClaim claim =
        new CertifiedClaim(
            steps.text("objective").equals("cost") ? Objective.COST : Objective.REDUCERS,
            steps.has("maxReducers")
                ? OptionalInt.of((int) steps.number("maxReducers", 0, Integer.MAX_VALUE))
                : OptionalInt.empty(),
            infeasible
                ? OptionalLong.empty()
                : OptionalLong.of(steps.number("lowerBound", 0, Long.MAX_VALUE)));
    String method = steps.text("method");
    require(
        method.matches("counting|count-tree|placement-tree")
            || (version > 1 && method.equals("convexity")),
        "'method' must be counting, count-tree, placement-tree or, from version 2, convexity");
    require(
        method.endsWith("-tree") || !steps.has("inputs") || steps.numbers("inputs").length == 0,
        "the method " + method + " has no 'inputs'");
    if (hasOversizedPair(instance)) {
      require(
          method.equals("counting"), "a pair exceeds the capacity, so 'method' must be counting");
    } else {
      // No schema within Z reducers means a bound of Z + 1 on the reducers.
      require(
          !infeasible || claim.maxReducers().isPresent(), "every pair fits, so a schema exists");
      long maxReducers = claim.maxReducers().orElse(Integer.MAX_VALUE);
      boolean cost = !infeasible && claim.objective() == Objective.COST;
      long bound = claim.lowerBound().orElse(maxReducers + 1);
      switch (method) {
        case "counting" ->
            require(bound <= countingBound(instance, cost), "counting does not reach the bound");
        case "convexity" ->
            require(bound <= convexityBound(instance, cost), "convexity does not reach the bound");
        default -> {
          Goal goal =
              new Goal(
                  instance, steps.numbers("inputs"), cost, maxReducers, bound, version, cancelled);
          if (method.equals("count-tree")) {
            CountTree.check(goal, steps);
          } else {
            PlacementTree.check(goal, steps);
          }
        }
      }
    }
    steps.end();
    return claim;
  }

  private static boolean hasOversizedPair(Instance instance) {
    if (instance.pairs().isListed()) {
      return IntStream.range(0, instance.inputCount())
          .filter(a -> instance.size(a) > instance.capacity() / 2)
          .anyMatch(
              a ->
                  Arrays.stream(instance.pairs().partners(a))
                      .anyMatch(b -> instance.size(a) + instance.size(b) > instance.capacity()));
    }
    long[] sizes = instance.sizes();
    instance.pairs().sides().forEach(side -> Arrays.sort(sizes, side.from(), side.to()));
    return instance.pairs().links().stream()
        .anyMatch(
            link ->
                sizes[link.first().to() - 1] + sizes[link.second().to() - (link.isWithin() ? 2 : 1)]
                    > instance.room().largest());
  }

  /** What the counting method proves, on the cost or on the reducers, for a feasible instance. */
  public static long countingBound(Instance instance, boolean cost) {
    long q = instance.capacity();
    BigInteger total = BigInteger.ZERO;
    long mostCopies = 0;
    for (int i = 0; i < instance.inputCount() && instance.pairCount() > 0; i++) {
      long copies =
          instance.partnerSize(i) == 0
              ? Math.min(1, instance.pairs().partnerCount(i))
              : LongMath.divide(instance.partnerSize(i), q - instance.size(i), CEILING);
      total = total.add(BigInteger.valueOf(copies).multiply(BigInteger.valueOf(instance.size(i))));
      mostCopies = Math.max(mostCopies, copies);
    }
    BigInteger area =
        BigInteger.valueOf(4 * instance.xSize())
            .multiply(BigInteger.valueOf(instance.totalSize() - instance.xSize()));
    total = total.max(BigIntegerMath.divide(area, BigInteger.valueOf(q), CEILING));
    return cost
        ? total.longValueExact()
        : Math.max(
            mostCopies,
            BigIntegerMath.divide(total, BigInteger.valueOf(q), CEILING).longValueExact());
  }

  /**
   * What the method {@code convexity} proves, on the cost or on the reducers, for a feasible
   * instance.
   */
  public static long convexityBound(Instance instance, boolean cost) {
    return new Convexity(instance).bound(cost);
  }
}
