package org.mapschema.exact;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Technique;

/** What a user's listener or cancellation test throws comes out of {@code solve}. */
class CallbacksTest {
  private static final Instance INSTANCE = Instance.a2a(13, 6, 6, 4, 4, 3, 3, 2);
  private static final Options UNAIDED =
      Options.defaults()
          .withThreads(2)
          .withTimeLimit(Duration.ofMinutes(2))
          .without(Technique.WARM_START, Technique.BOUNDS);

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "ilp", "choco", "auto", "heuristic"})
  void aListenerMayThrow(String name) {
    RuntimeException exception = new IllegalStateException("listener");
    Error error = new AssertionError("listener");
    assertThatThrownBy(
            () ->
                Algorithm.named(name)
                    .solve(
                        INSTANCE,
                        UNAIDED.withListener(
                            progress -> {
                              throw exception;
                            })))
        .isSameAs(exception);
    assertThatThrownBy(
            () ->
                Algorithm.named(name)
                    .solve(
                        INSTANCE,
                        UNAIDED.withListener(
                            progress -> {
                              throw error;
                            })))
        .isSameAs(error);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cp-sat", "ilp", "choco", "auto"})
  void aCancellationTestMayThrow(String name) {
    Instance hard =
        Instance.a2a(100, 16, 28, 32, 16, 20, 20, 17, 25, 35, 25, 26, 27, 21, 24, 22, 22, 24);
    AtomicInteger polls = new AtomicInteger();
    Options options =
        UNAIDED.withCancellation(
            () -> {
              checkState(polls.incrementAndGet() < 40, "cancellation");
              return false;
            });
    assertThatThrownBy(() -> Algorithm.named(name).solve(hard, options)).hasMessage("cancellation");
  }
}
