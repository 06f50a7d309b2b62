package org.mapschema.heuristics.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.Samples;

class PaperAlgorithmsTest {
  private static List<Long> measures(String name, Instance instance, Options options) {
    Result result = Algorithm.named(name).solve(instance, options);
    return List.of((long) result.reducerCount(), result.cost());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bin-pairs        | 1x8            |   4 |   |    6 |   24
          bin-pairs        | 3x2 2x4        |  14 |   |    3 |   28
          bin-pairs        | 20x3 19x2 18x2 | 100 |   |    6 |  402
          bin-pairs        | 2 2 1 1        |   4 |   |    3 |   12
          teams            | 1x5            |   2 |   |   10 |   20
          teams            | 1x6            |   2 |   |   15 |   30
          teams            | 1x8            |   2 |   |   28 |   56
          teams            | 7x8            |  20 |   |   28 |  392
          triples          | 1x7            |   3 |   |    7 |   21
          triples          | 1x15           |   3 |   |   35 |  105
          triples          | 1x31           |   3 |   |  155 |  465
          triples          | 1x5            |   3 |   |    6 |   14
          triples          | 1x9            |   3 |   |   16 |   42
          triples          | 1x8            |   3 |   |   16 |   38
          triples          | 1x12           |   3 |   |   34 |   84
          triples          | 1x16           |   3 |   |   52 |  138
          two-step         | 1x23           |   5 | 5 |   34 |  161
          two-step         | 1x30           |   7 | 7 |   29 |  198
          two-step         | 1x8            |   7 | 7 |    3 |   16
          two-step         | 3x46           |  30 | 5 |   34 |  966
          two-step         | 1x8            |   4 |   |    6 |   24
          two-step         | 1x9            |   4 | 4 |   10 |   36
          two-step         | 3x46           |  30 | 6 |  120 | 2070
          au               | 1x9            |   3 |   |   12 |   36
          au               | 1x25           |   5 |   |   30 |  150
          au               | 1x7            |   3 |   |   11 |   27
          au-plus-one      | 1x7            |   3 |   |    7 |   21
          au-plus-one      | 1x13           |   4 |   |   13 |   52
          au-plus-one      | 1x31           |   6 |   |   31 |  186
          au-nearest-prime | 1x65           |   9 |   |   62 |  552
          au-nearest-prime | 1x73           |  10 |   |   66 |  656
          au-nearest-prime | 1x211          |  16 |   |  197 | 3122
          au-nearest-prime | 1x60           |   9 |   |   59 |  491
          au-tree          | 1x8            |   2 |   |   36 |   72
          au-tree          | 1x27           |   3 |   |  144 |  432
          au-tree          | 1x81           |   3 |   | 1728 | 5184
          au-tree          | 1x20           |   3 |   |  127 |  314
          hybrid           | 5 5 4x7        |  12 |   |   22 |  220
          hybrid           | 6 5 3 3 2 2 1  |  12 |   |    6 |   66
          hybrid           | 5x4 2x11       |  12 |   |   29 |  294
          hybrid           | 2 2 1 1        |   4 |   |    4 |   14
          big-input-simple | 7 4x9          |  12 |   |   45 |  387
          big-input-simple | 10 2 2 1x4     |  12 |   |    5 |   56
          big-input-simple | 6 4x3          |  10 |   |    6 |   54
          big-input        | 7 4x9          |  12 |   |   21 |  243
          big-input        | 2 1x9          |   3 |   |   21 |   63
          big-input        | 2 1x7          |   3 |   |   14 |   42
          big-input        | 2 1x15         |   3 |   |   50 |  150
          hybrid           | 1x9            |   3 |   |   12 |   36
          au-bins          | 1x90           |  30 |   |   12 |  360
          au-bins          | 2x25 1x50      |  20 |   |   30 |  600
          au-bins          | 2x7 1x7        |   9 |   |    7 |   63
          au-bins          | 1x4            |   9 |   |    1 |    4
          paper            | 2x25 1x50      |  20 |   |   30 |  600
          big-input        | 9 3x8          |  12 |   |   14 |  168
          big-input        | 6 4x3          |  10 |   |    6 |   54
          paper            | 1x9            |   3 |   |   12 |   36
          """)
  void a2aValues(String name, String sizes, long capacity, Integer k, long reducers, long cost) {
    Options options = k == null ? Options.defaults() : Options.defaults().withK(k);
    assertThat(measures(name, Instance.a2a(capacity, Samples.sizes(sizes)), options))
        .containsExactly(reducers, cost);
  }

  @ParameterizedTest
  @CsvSource({
    "3 2 2 1,4 3 3,8,,6,44",
    "3 2 2 1,4 3 3,8,3,9,54",
    "1x9,3x3,8,4,9,54",
    "1x9,3x3,8,1,18,99",
    "7 2 2,3 1x3,10,,4,34"
  })
  void x2yValues(String x, String y, long capacity, Long split, long reducers, long cost) {
    Options options = split == null ? Options.defaults() : Options.defaults().withSplit(split);
    assertThat(
            measures(
                "x2y-bins", Instance.x2y(capacity, Samples.sizes(x), Samples.sizes(y)), options))
        .containsExactly(reducers, cost);
  }

  @ParameterizedTest
  @CsvSource({
    "bin-pairs,3 1,4,above q/2",
    "au,1x16,4,not prime",
    "au,1x10,3,more than 3^2",
    "au-bins,1x10,3,no prime p",
    "au-plus-one,1x14,4,p = 3",
    "au-nearest-prime,1x14,4,room for 13",
    "teams,1 2,4,not all equal",
    "big-input,1 2,4,no input is above",
    "x2y-bins,1 1,2,for X2Y",
    "bin-pairs,1x900000,2,would work"
  })
  void saysWhyItDoesNotApply(String name, String sizes, long capacity, String reason) {
    assertThatThrownBy(
            () -> Algorithm.named(name).solve(Instance.a2a(capacity, Samples.sizes(sizes))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @EnumSource(Packing.class)
  void everyAlgorithmIsValidWhereverItApplies(Packing packing) {
    List<Instance> instances = new ArrayList<>(Samples.of(5, 600, 2, 30));
    for (int m = 2; m <= 45; m++) {
      for (int k = 2; k <= 9; k++) {
        instances.add(Instance.a2a(3L * k + m % 3, Samples.repeat(3, m)));
      }
    }
    Samples.of(6, 50, 2, 30)
        .forEach(
            plain ->
                instances.add(
                    Samples.onFleet(plain, 3 * plain.capacity() + "x2 " + plain.capacity())));
    Options options = Options.defaults().withPacking(packing);
    for (Algorithm algorithm : Algorithm.all()) {
      if (algorithm.description().kind() == Algorithm.Kind.PAPER) {
        assertThat(
                instances.stream()
                    .filter(instance -> algorithm.whyNot(instance, options).isEmpty()))
            .as(algorithm.name())
            .isNotEmpty()
            .allMatch(
                instance ->
                    SchemaVerifier.verify(
                            instance, ((Construction) algorithm).build(instance, options))
                        .valid());
      }
    }
    assertThat(instances)
        .allMatch(instance -> Algorithm.named("paper").whyNot(instance, options).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"3,27,117", "3,81,1080", "5,125,775"})
  void theTreeWithoutDuplicatesIsTheAffineSpace(int p, int m, int lines) {
    Schema schema = new AuTree().build(Samples.unit(m, p), Options.defaults());
    assertThat(
            IntStream.range(0, schema.reducerCount())
                .mapToObj(r -> Ints.asList(schema.reducer(r)))
                .distinct())
        .hasSize(lines);
  }
}
