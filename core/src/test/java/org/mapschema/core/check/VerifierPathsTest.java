package org.mapschema.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.testing.Samples;

/**
 * Holds each of the verifier's paths against nested loops, on schemas that are valid or nearly so.
 */
class VerifierPathsTest {
  static Stream<Thresholds> thresholds() {
    return Stream.of(
        Thresholds.USUAL,
        new Thresholds(3, 1, 0, 1, 0, 1, 1, 1),
        new Thresholds(2, 1, 0, 3, 0, 3, 2, 2),
        new Thresholds(2, 1, Long.MAX_VALUE, 2, 0, 1000, 3, 5));
  }

  @ParameterizedTest
  @MethodSource("thresholds")
  void everyPathFindsExactlyTheViolations(Thresholds thresholds) {
    Random random = new Random(1);
    Multiset<Integer> missingCounts = HashMultiset.create();
    for (Instance sample :
        Iterables.concat(
            Samples.of(1, 500, 2, 12), Samples.listed(2, 300, 3, 12), Samples.of(3, 12, 66, 150))) {
      Instance instance = sample.withCapacity(1 << 20);
      Schema schema = nearlyValid(instance, random);
      Set<List<Integer>> missing = missingPairs(instance, schema);

      Verdict verdict =
          SchemaVerifier.verify(
              instance, schema, percent -> assertThat(percent).isBetween(0, 100), thresholds);

      assertThat(verdict.uncoveredPairs()).as("%s %s", instance, schema).isEqualTo(missing.size());
      assertListed(verdict, Violation.Kind.UNCOVERED_PAIR, missing);
      assertListed(verdict, Violation.Kind.REPEATED_INPUT, repeats(schema));
      missingCounts.add(missing.size());
    }
    assertThat(missingCounts.count(0)).isGreaterThan(100);
    assertThat(missingCounts.count(1)).isGreaterThan(50);
  }

  private static void assertListed(
      Verdict verdict, Violation.Kind kind, Set<List<Integer>> expected) {
    Set<List<Integer>> listed =
        verdict.violations().stream()
            .filter(violation -> violation.kind() == kind)
            .map(
                violation ->
                    Stream.concat(violation.reducer().stream().boxed(), violation.inputs().stream())
                        .toList())
            .collect(Collectors.toSet());
    assertThat(expected.containsAll(listed)).as("%s of %s", listed, expected).isTrue();
    assertThat(listed.size()).isGreaterThanOrEqualTo(Math.min(expected.size(), Verdict.LISTED / 4));
  }

  /**
   * Random reducers of overlapping groups, and one for each pair that they miss, but for up to two.
   */
  private static Schema nearlyValid(Instance instance, Random random) {
    int m = instance.inputCount();
    List<int[]> groups =
        new ArrayList<>(IntStream.range(0, m).mapToObj(i -> new int[] {i}).toList());
    Stream.generate(() -> random.ints(3, 0, m).distinct().toArray())
        .limit(random.nextInt(m))
        .forEach(groups::add);
    List<int[]> reducers = new ArrayList<>();
    for (int r = random.nextInt(m); r > 0; r--) {
      reducers.add(
          random
              .ints(random.nextInt(m), random.nextInt(m + 1) % groups.size(), groups.size())
              .toArray());
    }
    List<List<Integer>> missing =
        new ArrayList<>(missingPairs(instance, grouped(groups, reducers)));
    Collections.shuffle(missing, random);
    missing.stream().skip(random.nextInt(3)).map(Ints::toArray).forEach(reducers::add);
    return grouped(groups, reducers);
  }

  private static Schema grouped(List<int[]> groups, List<int[]> reducers) {
    return Schema.grouped(groups.toArray(int[][]::new), reducers.toArray(int[][]::new));
  }

  private static Set<List<Integer>> missingPairs(Instance instance, Schema schema) {
    BitSet[] met = Stream.generate(BitSet::new).limit(instance.inputCount()).toArray(BitSet[]::new);
    for (int r = 0; r < schema.reducerCount(); r++) {
      int[] members = schema.reducer(r);
      Arrays.stream(members).forEach(a -> Arrays.stream(members).forEach(met[a]::set));
    }
    Set<List<Integer>> missing = new LinkedHashSet<>();
    instance
        .pairs()
        .forEach(
            (a, b) -> {
              if (!met[a].get(b)) {
                missing.add(List.of(Math.min(a, b), Math.max(a, b)));
              }
            });
    return missing;
  }

  private static Set<List<Integer>> repeats(Schema schema) {
    Set<List<Integer>> repeats = new HashSet<>();
    for (int r = 0; r < schema.reducerCount(); r++) {
      Set<Integer> seen = new HashSet<>();
      for (int input : schema.reducer(r)) {
        if (!seen.add(input)) {
          repeats.add(List.of(r, input));
        }
      }
    }
    return repeats;
  }
}
