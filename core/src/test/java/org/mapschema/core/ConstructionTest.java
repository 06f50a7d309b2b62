package org.mapschema.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mapschema.core.internal.engine.Runs;
import org.mapschema.core.testing.Samples;

class ConstructionTest {
  private static Algorithm returning(int[]... reducers) {
    return new Construction() {
      @Override
      public String name() {
        return "fixed";
      }

      @Override
      public Schema build(Instance instance, Options options) {
        return Schema.of(reducers);
      }
    };
  }

  @Test
  void anInvalidSchemaNeverLeaves() {
    assertThatThrownBy(() -> returning(new int[] {0, 1}).solve(Samples.unit(3, 2)))
        .isInstanceOf(FaultException.class)
        .hasMessageContaining("never meet");
  }

  @Test
  void instancesWithoutPairsNeedNoReducer() {
    for (Instance instance :
        List.of(
            Instance.a2a(5), Instance.a2a(5, 9), Instance.x2y(5, new long[] {9, 9}, new long[0]))) {
      Result result = returning(new int[] {0}).solve(instance);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.reducerCount()).isZero();
    }
  }

  @Test
  void anInfeasibleInstanceNamesThePairAndTheCapacity() {
    Result result =
        returning().solve(Instance.a2a(100, 45, 3, 70).withNames(List.of("b", "c", "a")));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.notes())
        .containsExactly(
            "inputs a (size 70) and b (size 45) cannot share a reducer of capacity 100; the least"
                + " workable capacity is 115, or give just such pairs larger reducers, as with"
                + " --fleet 115x1,100");
  }

  @Test
  void aBoundAboveAVerifiedSchemaIsAFault() {
    Algorithm algorithm = returning();
    assertThatThrownBy(
            () ->
                Runs.normalised(
                    algorithm,
                    Samples.unit(3, 2),
                    Options.defaults(),
                    search -> {
                      search.offer(Schema.of(new int[][] {{0, 1}, {0, 2}, {1, 2}}), "test");
                      search.raise(7, Proof.solver("liar"));
                    }))
        .isInstanceOf(FaultException.class)
        .hasMessageContaining("liar");
  }

  @Test
  void missingTheReducerLimitProvesNothing() {
    Algorithm allPairs = returning(new int[][] {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}});
    assertThat(allPairs.solve(Samples.unit(4, 3), Options.defaults().withMaxReducers(3)).status())
        .isEqualTo(Status.UNKNOWN);
    assertThat(allPairs.solve(Samples.unit(4, 3), Options.defaults().withMaxReducers(2)).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aConstructionIsHandedOnlyTheKindsThatItDeclares() {
    class OnePerPair extends Construction {
      @Override
      public String name() {
        return "one-per-pair";
      }

      @Override
      public Schema build(Instance instance, Options options) {
        List<int[]> pairs = new ArrayList<>();
        instance.pairs().forEach((a, b) -> pairs.add(new int[] {a, b}));
        return Schema.of(pairs);
      }
    }
    Construction declared =
        new OnePerPair() {
          @Override
          public Set<Extension> extensions() {
            return Set.of(Extension.LISTED_PAIRS);
          }
        };
    Instance path = Samples.unit(3, 2).withPairs(0, 1, 1, 2);
    assertThatThrownBy(() -> new OnePerPair().solve(path))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("LISTED_PAIRS");
    assertThat(declared.solve(path).status()).isEqualTo(Status.OPTIMAL);
    assertThatThrownBy(() -> declared.solve(Samples.onFleet(path, "3x1 2")))
        .hasMessageContaining("FLEET");
  }
}
