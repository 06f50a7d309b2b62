package org.mapschema.core.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Options;

class BudgetTest {
  private final AtomicLong now = new AtomicLong(Long.MAX_VALUE - 50);
  private final Options options =
      Options.defaults().withTimeLimit(Duration.ofNanos(1000)).withClock(now::get);
  private final Budget whole = new Budget(options);

  @Test
  void aShareIsOfTheTimeThatIsLeft() {
    now.addAndGet(200);
    Budget quarter = whole.share(0.25);
    now.addAndGet(150);
    assertThat(quarter.nanosLeft()).isEqualTo(50);
    assertThat(quarter.timeUsed()).isEqualTo(0.75);
    assertThat(whole.shareOf(options, 5).timeLimit()).hasNanos(130);
    now.addAndGet(50);
    assertThat(List.of(quarter.isSpent(), whole.isSpent())).containsExactly(true, false);
  }

  @Test
  void aPartEndsWithTheWholeUnlessItHasAFloor() {
    AtomicLong reserve = new AtomicLong();
    AtomicBoolean stop = new AtomicBoolean();
    Budget part = whole.reserving(reserve::get).until(stop::get).atMost(900);
    reserve.set(400);
    assertThat(part.nanosLeft()).isEqualTo(600);
    assertThat(part.atLeast(5000).nanosLeft()).isEqualTo(5000);
    stop.set(true);
    assertThat(part.atLeast(5000).isSpent()).isTrue();
  }

  @Test
  void eachThreadCountsItsOwnSteps() {
    Budget limited = new Budget(options.withIterationLimit(30)).withStepsOver(3);
    Budget thread = limited.forThread(new SplittableRandom(1));
    thread.share(0.5).took(10);
    assertThat(thread.isSpent()).isTrue();
    assertThat(limited.isSpent()).isFalse();
    assertThat(limited.forThread(new SplittableRandom(1)).stepsLeft()).isEqualTo(10);
  }
}
