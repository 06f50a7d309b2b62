package org.mapschema.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;
import org.mapschema.exact.internal.shape.ShapeTree;
import org.mapschema.verification.check.CertificateChecker;
import org.mapschema.verification.check.CertifiedClaim;
import org.mapschema.verification.check.InvalidCertificateException;

/** What version 3 adds: shapes, parts and fleets. */
class CertificateKindsTest {
  private static final Options OPTIONS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(5));

  /** Nine reducers hold it at a cost of 90. */
  private static final Instance SHAPED = Samples.unit(25, 10);

  private static final String SHAPES = shapes(SHAPED, 90);

  private static String shapes(Instance instance, long target) {
    ShapeTree tree = ShapeTree.ofFlows(instance, target, () -> false).orElseThrow();
    return Certificate.render(
        instance,
        new CertifiedClaim(Objective.COST, OptionalInt.empty(), OptionalLong.of(tree.bound())),
        ShapeTree.NAME,
        List.of(),
        tree.steps());
  }

  private static Certificate certify(Instance instance, Options options) {
    return Certificate.of(instance, options, Algorithm.named("auto").solve(instance, options));
  }

  private static Optional<CertifiedClaim> accepted(Instance instance, String text) {
    try {
      return Optional.of(CertificateChecker.check(instance, new StringReader(text)));
    } catch (InvalidCertificateException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String withBound(String text, long bound) {
    return text.replaceFirst("\"lowerBound\":\\d+", "\"lowerBound\":" + bound);
  }

  private static Optional<CertifiedClaim> movedTo(Instance other, Instance instance, String text) {
    return accepted(
        other, text.replace(CertificateChecker.digest(instance), CertificateChecker.digest(other)));
  }

  @Test
  void shapesProveTheirBoundAndNothingAboveIt() {
    assertThat(accepted(SHAPED, SHAPES).orElseThrow().lowerBound()).hasValue(90);
    assertThat(accepted(SHAPED, withBound(SHAPES, 91))).isEmpty();
    assertThat(movedTo(SHAPED.withCapacity(11), SHAPED, SHAPES)).isEmpty();
    assertThat(movedTo(Samples.where(SHAPED, (a, b) -> b > 1), SHAPED, SHAPES)).isEmpty();
  }

  @Test
  void shapesAreCheckedInUnitsOfTheCommonDivisorAndBesideEmptyInputs() {
    Instance scaled = Instance.a2a(32, Longs.concat(Samples.repeat(3, 25), new long[] {0}));
    assertThat(movedTo(scaled, SHAPED, withBound(SHAPES, 270))).isPresent();
    assertThat(movedTo(scaled, SHAPED, withBound(SHAPES, 271))).isEmpty();
  }

  @Test
  void noMutationOfShapesProvesMoreThanTheOptimum() {
    Random random = new Random(6);
    for (Instance instance : List.of(Samples.unit(7, 3), Instance.a2a(10, 3, 3, 3, 2, 2, 2, 1))) {
      long optimum = BruteForce.optimum(instance, Objective.COST);
      String text = shapes(instance, optimum);
      assertThat(accepted(instance, text)).isPresent();
      String tooMuch = withBound(text, optimum + 1);
      List<MatchResult> numbers =
          Pattern.compile("\\d+")
              .matcher(tooMuch)
              .results()
              .filter(match -> match.start() > tooMuch.indexOf("steps"))
              .toList();
      for (int round = 0; round < 500; round++) {
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        long changed =
            round % 9 == 0
                ? Long.MAX_VALUE
                : Long.parseLong(number.group()) + random.nextInt(7) - 3;
        assertThat(
                accepted(
                    instance,
                    tooMuch.substring(0, number.start())
                        + changed
                        + tooMuch.substring(number.end())))
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
certificate/3 | certificate/2 | 'method' must be
"objective":"cost" | "objective":"reducers" | only the cost
"children":\\[\\d[^\\]]*\\] | "children":[] | has no child
"children":\\[(\\d+),\\d+ | "children":[$1,999999 | earlier step
"children":\\[(\\d+,\\d+),\\d+,(\\d+) | "children":[$1,$2,$2 | of its own
"children":\\[\\d+, | "children":[0, | does not hold
"floor":\\d+ | "floor":0 | do not reach
"floor":(\\d+) | "floor":$100 | one of the sets pays less
"floor":4,("children":\\[0,[^\\]]*\\]}\\s*\\]) | "floor":5,$1 | further copies
"prices":\\[\\d+ | "prices":[-1 | none negative
"prices":\\[ | "prices":[0,0,0, | lie in a set
"sets":\\[(\\d+) | "sets":[$1,$1 | different sets
"sets":\\[\\d+ | "sets":[3 | different sets
"floor" | "more":1,"floor" | the keys here
"children":\\[\\d[^\\]]*\\] | "children":[1] | earlier step
"children":\\[(\\d+,\\d+),\\d+ | "children":[$1,29 | of its own
"children":\\[0,(\\d+),0,1,2\\](}\\s*\\]) | "children":[0,$1,0,1,3]$2 | of its own
""")
  void forgedShapesAreRejected(String pattern, String replacement, String reason) {
    String forged = SHAPES.replaceFirst(pattern, replacement);
    assertThat(forged).isNotEqualTo(SHAPES);
    assertThatThrownBy(() -> CertificateChecker.check(SHAPED, new StringReader(forged)))
        .isInstanceOf(InvalidCertificateException.class)
        .hasMessageContaining(reason);
  }

  /**
   * In each, just one set of points that meets every set is cheap, and it is the last to be tried.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"7|6,6,0", "7|6,0,6", "7,25|6,6,0,6,0", "7,25|6,0,6,0,6", "7,28|6,0,6,6,0"})
  void aCheapWayToMeetEverySetIsFound(String sets, String prices) {
    String step =
        "{\"sets\":["
            + sets
            + "],\"scale\":1,\"prices\":["
            + prices
            + "],\"floor\":10,\"children\":[]}";
    String forged = withBound(SHAPES, 1).replaceFirst("\"steps\":\\[", "$0" + step + ",");

    assertThatThrownBy(() -> CertificateChecker.check(SHAPED, new StringReader(forged)))
        .hasMessageContaining("further copies");
  }

  @Test
  void partsAddUpAndNoInputCountsTwice() {
    long[] part = {6, 6, 4, 4, 3, 3, 2};
    Instance three =
        Samples.where(
            Instance.a2a(13, Longs.concat(part, part, part, new long[] {5, 5, 9})),
            (a, b) -> a / 7 == b / 7 && b < 23);
    long optimum = 3 * BruteForce.optimum(Instance.a2a(13, part), Objective.COST) + 10;
    String text = certify(three, OPTIONS).text();
    assertThat(text).contains("\"parts\"");
    assertThat(accepted(three, text).orElseThrow().lowerBound()).hasValue(optimum);
    assertThat(accepted(three, withBound(text, optimum + 1))).isEmpty();
    assertThat(
            accepted(
                three,
                withBound(text, optimum + 1).replace("\"lowerBound\":98", "\"lowerBound\":99")))
        .isEmpty();
    assertThat(accepted(three, text.replaceFirst("\\{\"method\"", "{\"more\":1,\"method\"")))
        .isEmpty();
    assertThat(accepted(three, text.replaceFirst("\\{\"method\":\"[a-z-]+", "{\"method\":\"magic")))
        .isEmpty();
    assertThat(accepted(three, text.replaceFirst("(?s)(.*)\"done\"", "$1\"over\""))).isEmpty();

    int first = text.indexOf("{\"method\"");
    int second = text.indexOf("{\"method\"", first + 1);
    String doubled = text.substring(0, second) + text.substring(first);
    assertThatThrownBy(() -> CertificateChecker.check(three, new StringReader(doubled)))
        .hasMessageContaining("two parts");
    assertThat(accepted(three, text.substring(0, first) + text.substring(second))).isEmpty();
  }

  @Test
  void fleetsGetTheirOptimumOrTheirRefusalAndNothingAboveIt() {
    int refused = 0;
    for (Instance instance : Samples.onFleets(7, 120, 3, 6)) {
      for (Objective objective : Objective.values()) {
        long optimum = BruteForce.optimum(instance, objective);
        String text = certify(instance, OPTIONS.withObjective(objective)).text();
        OptionalLong bound = accepted(instance, text).orElseThrow().lowerBound();
        if (optimum == BruteForce.NONE) {
          assertThat(bound).as("%s", instance).isEmpty();
          Instance unlimited = Samples.onFleet(instance, instance.capacity() + "x99");
          assertThat(movedTo(unlimited, instance, text).isPresent())
              .isEqualTo(!Feasibility.eachPairFits(unlimited));
          refused++;
        } else {
          assertThat(bound).as("%s %s", instance, objective).hasValue(optimum);
          assertThat(accepted(instance, withBound(text, optimum + 1))).as("%s", instance).isEmpty();
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void onlyAListedPairThatIsTooLargeMakesAnInstanceInfeasible() {
    Instance tooLarge = Instance.a2a(10, 6, 5, 4).withPairs(0, 1, 1, 2);
    String text = certify(tooLarge, OPTIONS).text();

    assertThat(accepted(tooLarge, text).orElseThrow().lowerBound()).isEmpty();
    assertThat(movedTo(tooLarge.withPairs(0, 2, 1, 2), tooLarge, text)).isEmpty();
  }

  @Test
  void aCertificateBindsTheFleet() {
    Instance fleet = Samples.onFleet(Instance.a2a(13, 6, 6, 4, 4, 3, 3, 2), "20x1 13");
    Instance larger = Samples.onFleet(fleet, "20x2 13");
    String text = certify(fleet, OPTIONS).text();
    assertThat(accepted(fleet, text)).isPresent();
    assertThat(accepted(larger, text)).isEmpty();
    assertThat(movedTo(larger, fleet, text)).isEmpty();
    assertThat(accepted(fleet, text.replace("certificate/3", "certificate/2"))).isEmpty();
  }
}
