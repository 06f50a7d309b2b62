package org.mapschema.verification.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Problem;
import org.mapschema.core.Status;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.PartitionReduction;
import org.mapschema.verification.Certificate;
import org.mapschema.verification.check.CertifiedClaim;

class DecisionTest {
  private static Stream<long[]> multisets(int count, int most) {
    return count == 0
        ? Stream.of(new long[0])
        : IntStream.rangeClosed(1, most)
            .boxed()
            .flatMap(
                first ->
                    multisets(count - 1, first)
                        .map(rest -> Longs.concat(new long[] {first}, rest)));
  }

  private static boolean canBeHalved(long[] numbers) {
    return IntStream.range(0, 1 << numbers.length)
        .anyMatch(
            half -> 2 * Items.total(numbers, Items.ofMask(half)) == Arrays.stream(numbers).sum());
  }

  @ParameterizedTest
  @CsvSource({
    "A2A,3,auto,5",
    "A2A,5,auto,5",
    "X2Y,2,auto,5",
    "X2Y,4,auto,5",
    "A2A,4,cp-sat,4",
    "X2Y,3,ilp,4",
    "A2A,3,choco,4"
  })
  void bothSidesAgreeOnAllSmallMultisets(
      Problem problem, int reducers, String solver, int mostNumbers) {
    Algorithm algorithm = Algorithm.named(solver);
    Options options = Options.defaults().withThreads(1).without(Technique.WARM_START);
    IntStream.rangeClosed(1, mostNumbers)
        .boxed()
        .flatMap(count -> multisets(count, 6))
        .forEach(
            numbers -> {
              Decision decision =
                  Decision.of(
                      new PartitionReduction(numbers, problem, reducers), algorithm, options);
              assertThat(decision.result().schema().isPresent())
                  .as(Arrays.toString(numbers))
                  .isEqualTo(canBeHalved(numbers));
              assertThat(decision.result().status()).isNotEqualTo(Status.UNKNOWN);
              assertThat(decision.halves().stream().flatMap(List::stream))
                  .hasSize(canBeHalved(numbers) ? numbers.length : 0);
            });
  }

  @Test
  void buildsThePapersInstances() {
    assertThat(new PartitionReduction(new long[] {1, 1, 2}, Problem.A2A, 4).instance())
        .isEqualTo(Instance.a2a(12, 2, 2, 4, 4, 8));
    assertThat(new PartitionReduction(new long[] {1, 2}, Problem.A2A, 3).instance())
        .isEqualTo(Instance.a2a(6, 2, 4, 3));
    assertThat(new PartitionReduction(new long[] {1, 1, 2}, Problem.X2Y, 3).instance())
        .isEqualTo(Instance.x2y(6, new long[] {2, 2, 4, 4}, new long[] {2}));
    assertThatThrownBy(() -> new PartitionReduction(new long[] {1, 1}, Problem.A2A, 2))
        .isInstanceOf(InputException.class);
  }

  @Test
  void bothPartitionMethodsFindTrueHalves() {
    Random random = new Random(25);
    for (int round = 0; round < 500; round++) {
      long[] numbers = random.longs(1 + random.nextInt(10), 1, 40).toArray();
      long total = Arrays.stream(numbers).sum();
      for (Optional<List<Integer>> half :
          total % 2 == 1
              ? List.of(Partition.half(numbers))
              : List.of(
                  Partition.byTable(numbers, (int) total / 2),
                  Partition.byMeetingInTheMiddle(numbers, total / 2))) {
        assertThat(
                half.map(
                    indices -> 2 * indices.stream().distinct().mapToLong(i -> numbers[i]).sum()))
            .isEqualTo(canBeHalved(numbers) ? Optional.of(total) : Optional.empty());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"A2A", "X2Y"})
  void aNoOnTenNumbersGetsACertificate(Problem problem) {
    PartitionReduction reduction =
        new PartitionReduction(
            new Random(26).longs(10, 10_000, 99_999).map(n -> 2 * n).toArray(), problem, 5);
    Options options =
        Decision.question(reduction, Options.defaults().withTimeLimit(Duration.ofMinutes(2)));
    Decision decision = Decision.of(reduction, Algorithm.named("auto"), options);
    assertThat(Certificate.of(reduction.instance(), options, decision.result()).claim())
        .isEqualTo(new CertifiedClaim(Objective.REDUCERS, OptionalInt.of(5), OptionalLong.empty()));
  }
}
