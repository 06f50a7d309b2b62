package org.mapschema.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Progress;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.internal.Optimiser;
import org.mapschema.core.testing.Samples;

class SearchContextTest {
  private static final Instance THREE = Samples.unit(3, 2);
  private static final Schema PAIRS = Schema.of(new int[][] {{0, 1}, {0, 2}, {1, 2}});

  @Test
  void whatComesAfterClosingIsIgnored() {
    List<Progress> heard = new ArrayList<>();
    SearchContext search =
        new SearchContext(THREE, Options.defaults().withFirstSchemaOnly().withListener(heard::add));
    Outcome closed = search.close();
    search.offer(PAIRS, "late");
    search.raise(6, Proof.solver("late"));
    search.refute(Proof.solver("late"));
    assertThat(search.close()).isEqualTo(closed);
    assertThat(closed.refuted()).isFalse();
    assertThat(heard).isEmpty();
    assertThat(search.isOver()).isTrue();
  }

  @Test
  void anOfferThatRacesTheEndOfARunNeverReadsAsInfeasible() {
    Instance instance = Samples.unit(4, 3);
    Schema three = Schema.of(new int[][] {{0, 1, 2}, {0, 1, 3}, {2, 3}});
    Options decision = Options.defaults().withMaxReducers(3).withFirstSchemaOnly();
    for (int round = 0; round < 2000; round++) {
      Algorithm racing =
          new Optimiser() {
            @Override
            public String name() {
              return "racing";
            }

            @Override
            public Description description() {
              return new Description(Kind.PLUGIN, "", "", "");
            }

            @Override
            protected void optimise(SearchContext search) {
              new Thread(() -> search.offer(three, "late")).start();
            }
          };
      assertThat(racing.solve(instance, decision).status()).isIn(Status.UNKNOWN, Status.OPTIMAL);
    }
  }

  @Test
  void aCutoffThatWasClippedRefutesNothing() {
    Instance huge =
        Instance.a2a(56_000_000_000_000_004L, Samples.repeat(14_000_000_000_000_001L, 70));
    SearchContext search = new SearchContext(huge, Options.defaults().withMaxReducers(403));
    search.raise(search.cutoff(), Proof.solver("test"));
    assertThat(search.close().refuted()).isFalse();

    SearchContext exact = new SearchContext(THREE, Options.defaults().withMaxReducers(2));
    exact.raise(exact.cutoff(), Proof.solver("test"));
    assertThat(exact.close().refuted()).isTrue();
  }
}
