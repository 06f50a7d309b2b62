package org.mapschema.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Activity;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Status;
import org.mapschema.core.internal.schema.SchemaBuilder;
import org.mapschema.core.testing.Samples;

class OverrunNoticesTest {
  private static final class GivingUp extends Construction {
    @Override
    public String name() {
      return "giving-up";
    }

    @Override
    public Schema build(Instance instance, Options options) {
      SchemaBuilder schema = new SchemaBuilder(() -> true);
      int[] all = {schema.group(0, 1)};
      while (true) {
        schema.reducer(all);
      }
    }
  }

  private static List<Activity> activities(Instance instance, Duration limit) {
    List<Activity> told = new ArrayList<>();
    Result result =
        new GivingUp()
            .solve(
                instance,
                Options.defaults()
                    .withTimeLimit(limit)
                    .withCancellation(() -> true)
                    .withActivityListener(told::add));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.notes()).contains("stopped while building a schema");
    assertThat(result.lowerBound()).isPositive();
    return told;
  }

  @Test
  void aRunThatWillOutlastItsLimitSaysSoFirst() {
    assertThat(activities(Samples.unit(10_000, 2), Duration.ofSeconds(1)).get(0))
        .satisfies(
            first -> {
              assertThat(first.kind()).isEqualTo(Activity.Kind.FORECAST);
              assertThat(first.text()).contains("49,995,000 reducers");
            });
    assertThat(activities(Samples.unit(10_000, 2), Duration.ofHours(1)))
        .extracting(Activity::kind)
        .containsOnly(Activity.Kind.PHASE);
    assertThat(activities(Samples.unit(100, 2), Duration.ZERO))
        .extracting(Activity::kind)
        .containsOnly(Activity.Kind.PHASE);
  }

  @Test
  void aCancelledCheckEndsAtOnceIfItHasFarToGo() {
    Options cancelled = Options.defaults().withCancellation(() -> true);
    long hour = Duration.ofHours(1).toNanos();
    assertThatThrownBy(
            () ->
                OverrunNotices.watchVerifying(cancelled, new CancellationGrace(cancelled), hour)
                    .accept(50))
        .isInstanceOf(CancellationException.class);
    assertThatCode(
            () ->
                OverrunNotices.watchVerifying(
                        Options.defaults(), new CancellationGrace(Options.defaults()), hour)
                    .accept(50))
        .doesNotThrowAnyException();
  }
}
