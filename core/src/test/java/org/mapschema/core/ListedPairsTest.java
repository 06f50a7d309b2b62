package org.mapschema.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.check.Violation;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.testing.Samples;

class ListedPairsTest {
  private static void assertHas(Instance instance, BiPredicate<Integer, Integer> expected) {
    int m = instance.inputCount();
    long ends = 0;
    for (int a = 0; a < m; a++) {
      int input = a;
      int[] partners =
          IntStream.range(0, m).filter(b -> b != input && expected.test(input, b)).toArray();
      assertThat(instance.pairs().partners(a)).as("%s", instance).containsExactly(partners);
      assertThat(IntStream.range(0, m).filter(b -> instance.mustMeet(input, b)).toArray())
          .containsExactly(partners);
      assertThat(instance.pairs().partnerCount(a)).isEqualTo(partners.length);
      assertThat(instance.partnerSize(a))
          .isEqualTo(Arrays.stream(partners).mapToLong(instance::size).sum());
      if (instance.pairs().isListed() && partners.length > 0) {
        assertThat(instance.pairs().largestPartner(a)).isIn(Ints.asList(partners));
        assertThat(instance.size(instance.pairs().largestPartner(a)))
            .isEqualTo(Arrays.stream(partners).mapToLong(instance::size).max().orElseThrow());
      }
      ends += partners.length;
    }
    assertThat(instance.pairCount()).isEqualTo(ends / 2);
  }

  private static boolean meet(Schema schema, int a, int b) {
    return IntStream.range(0, schema.reducerCount())
        .mapToObj(schema::reducer)
        .anyMatch(job -> Ints.contains(job, a) && Ints.contains(job, b));
  }

  @Test
  void repeatsOrderAndSelfPairsAddNothing() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int m = 1 + random.nextInt(8);
      int[] ends = random.ints(2L * random.nextInt(m * m), 0, m).toArray();
      Schema pairs =
          Schema.of(
              IntStream.range(0, ends.length / 2)
                  .mapToObj(p -> new int[] {ends[2 * p], ends[2 * p + 1]})
                  .toList());
      Instance all = Instance.a2a(9, random.longs(m, 0, 5).toArray());
      assertHas(all.withPairs(ends), (a, b) -> meet(pairs, a, b));
      assertThat(all.withPairs(ends))
          .isEqualTo(Samples.where(all, (a, b) -> meet(pairs, a, b)))
          .isNotEqualTo(all);
    }
  }

  @Test
  void inputsAreOfOneKindExactlyIfTheyHaveTheSamePartners() {
    for (Instance instance : Samples.listed(2, 500, 2, 9)) {
      int m = instance.inputCount();

      Instance.a2a(1, new long[m])
          .pairs()
          .forEach(
              (a, b) ->
                  assertThat(
                          instance.pairs().kindOf(a) == instance.pairs().kindOf(b)
                              || !instance.pairs().isListed())
                      .as("%s: %s and %s", instance, a, b)
                      .isEqualTo(
                          !instance.pairs().isListed()
                              || IntStream.range(0, m)
                                  .allMatch(
                                      c ->
                                          c == a
                                              || c == b
                                              || instance.mustMeet(a, c)
                                                  == instance.mustMeet(b, c))));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, Long.MAX_VALUE})
  void finishedJobsTakeTheirPairsAwayWhetherTheRestIsStoredOrNot(long mostStored) {
    Random random = new Random(3);
    for (Instance whole :
        Iterables.concat(
            Samples.of(3, 200, 2, 12), Samples.listed(4, 100, 2, 12), Samples.of(5, 4, 150, 200))) {
      Schema first = Samples.jobs(whole.inputCount(), random.nextInt(6), random);
      Schema second = Samples.jobs(whole.inputCount(), 1, random);
      Instance left = whole.withDone(mostStored, first).withDone(mostStored, second);
      assertHas(left, (a, b) -> whole.mustMeet(a, b) && !meet(first, a, b) && !meet(second, a, b));
      assertThat(left.whole()).isEqualTo(whole.whole());
    }
  }

  @Test
  void aSelectionKeepsThePairsAmongItsInputs() {
    Random random = new Random(6);
    for (Instance instance :
        Iterables.filter(
            Iterables.concat(Samples.listed(6, 200, 2, 12), Samples.listed(7, 4, 600, 700)),
            each -> each.pairs().isListed())) {
      int[] chosen =
          random.ints(1 + random.nextInt(6), 0, instance.inputCount()).distinct().toArray();
      assertHas(instance.select(chosen), (a, b) -> instance.mustMeet(chosen[a], chosen[b]));
    }
  }

  @Test
  void addingInputsToAFinishedRunLeavesTwoKinds() {
    int[][] thirds = {
      Items.range(0, 30_000), Items.range(30_000, 70_000), Items.range(70_000, 100_000)
    };
    Instance left =
        Samples.unit(101_000, 70_000)
            .withDone(Schema.grouped(thirds, new int[][] {{0, 1}, {0, 2}, {1, 2}}));
    assertThat(left.pairs().kindCount()).isEqualTo(2);
    assertThat(left.pairCount()).isEqualTo(100_000L * 1000 + 1000 * 999 / 2);
    assertThat(left.problem()).isEqualTo(Problem.PAIRS);
  }

  @Test
  void theVerifierAndTheOwnerRuleGoByTheRequiredPairsAlone() {
    Random random = new Random(8);
    for (Instance instance : Samples.listed(8, 600, 2, 10)) {
      Schema schema = Samples.jobs(instance.inputCount(), random.nextInt(7), random);
      List<List<Integer>> met = new ArrayList<>();
      List<List<Integer>> unmet = new ArrayList<>();
      instance.pairs().forEach((a, b) -> (meet(schema, a, b) ? met : unmet).add(List.of(a, b)));
      assertThat(SchemaVerifier.verify(instance, schema).violations())
          .filteredOn(violation -> violation.kind() == Violation.Kind.UNCOVERED_PAIR)
          .map(Violation::inputs)
          .as("%s %s", instance, schema)
          .containsExactlyInAnyOrderElementsOf(unmet);
      Ownership ownership = new Ownership(instance, schema);
      List<List<Integer>> owned = new ArrayList<>();
      IntStream.range(0, schema.reducerCount())
          .forEach(r -> ownership.forEachOwnedPair(r, (a, b) -> owned.add(List.of(a, b))));
      assertThat(owned).containsExactlyInAnyOrderElementsOf(met);
      assertThat(ownership.owner(0, 1).isPresent())
          .isEqualTo(
              meet(schema, 0, 1) && (instance.mustMeet(0, 1) || !instance.pairs().isListed()));
    }
  }

  @Test
  void unknownInputsAreRefused() {
    Instance instance = Samples.unit(3, 2);
    assertThatThrownBy(() -> instance.withPairs(0, 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("input 3");
    assertThatThrownBy(() -> instance.withPairs(0, 1, 2)).hasMessageContaining("only one input");
    assertThatThrownBy(() -> instance.withDone(Schema.of(new int[] {0, 3})))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aPairIsDoneOnlyIfItsOwnerFinished() {
    Random random = new Random(21);
    for (Instance whole :
        Iterables.concat(
            Samples.of(21, 150, 3, 12),
            Samples.listed(22, 150, 3, 12),
            List.of(Samples.unit(200, 9)))) {
      int m = whole.inputCount();
      Set<List<Integer>> expected = new HashSet<>();
      whole.pairs().forEach((a, b) -> expected.add(List.of(a, b)));
      Instance left = whole;
      for (int round = 0; round < 3; round++) {
        int[][] plan = new int[random.nextInt(8)][];
        Arrays.setAll(plan, r -> random.ints(m / 2 + 1, 0, m).distinct().toArray());
        boolean byOwners = random.nextInt(4) > 0;
        int[] finished =
            IntStream.range(0, plan.length)
                .filter(r -> !byOwners || random.nextBoolean())
                .toArray();
        expected.removeIf(
            pair ->
                IntStream.range(0, plan.length)
                    .filter(r -> Ints.asList(plan[r]).containsAll(pair))
                    .limit(1)
                    .anyMatch(owner -> Ints.contains(finished, owner)));
        left =
            byOwners
                ? left.withOwnersDone(Schema.of(plan), finished)
                : left.withDone(Schema.of(plan));
        Set<List<Integer>> found = new HashSet<>();
        left.pairs().forEach((a, b) -> found.add(List.of(a, b)));
        assertThat(found).isEqualTo(expected);
        assertThat(left.whole()).isEqualTo(whole.whole());
        assertThat(SchemaVerifier.verify(left, Schema.of()).uncoveredPairs())
            .isEqualTo(Math.min(Verdict.COUNTED, expected.size()));
      }
    }
  }
}
