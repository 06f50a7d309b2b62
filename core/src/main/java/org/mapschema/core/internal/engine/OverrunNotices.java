package org.mapschema.core.internal.engine;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.mapschema.core.Activity;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.schema.FinishingTime;

/** Tells the user when the sheer size of a schema holds a run up. */
final class OverrunNotices {
  /** Less than this is not worth a word. */
  private static final long LEAST_NANOS = 1_500_000_000;

  /** Reducers beyond the bound, and groups in a reducer, of the leanest plans. */
  private static final double USUAL_RATIO = 1.3;

  private static final int LEAN_GROUPS = 20;

  private OverrunNotices() {}

  static void forecast(Algorithm algorithm, SearchContext search, LowerBounds bounds) {
    Instance instance = search.instance();
    long reducers = bounds.best(Objective.REDUCERS).value();
    double inputsEach =
        (double) instance.inputCount()
            * (double) instance.room().largest()
            / (double) Math.max(1, instance.totalSize());
    long nanos =
        FinishingTime.nanos(
            (long) (USUAL_RATIO * (double) reducers), Math.min(LEAN_GROUPS, inputsEach));
    if (search.best().isEmpty()) {
      search.reserve(nanos);
    }
    Consumer<Activity> listener = search.options().activityListener();
    long listing = FinishingTime.firstOfListed(instance);
    if (nanos + listing > Math.max(LEAST_NANOS, search.options().timeLimit().toNanos())) {
      listener.accept(
          new Activity(
              Activity.Kind.FORECAST,
              String.format(
                  Locale.ROOT,
                  listing > nanos
                      ? "%,d pairs are listed; building and verifying a schema may take %d s or"
                          + " more, whatever the time limit"
                      : "every schema has at least %,d reducers; building and verifying one may"
                          + " take %d s or more, whatever the time limit",
                  listing > nanos ? instance.pairCount() : reducers,
                  (nanos + listing) / 1_000_000_000)));
    }
    listener.accept(new Activity(Activity.Kind.PHASE, "running " + algorithm.name()));
  }

  /** The verifier's progress listener, which ends it once the grace is over. */
  static IntConsumer watchVerifying(Options options, CancellationGrace grace, long nanos) {
    AtomicInteger told = new AtomicInteger(-1);
    return percent -> {
      if (grace.endsVerifying(nanos / 100 * (100 - percent))) {
        throw new CancellationException();
      }
      if (percent > told.get() && told.getAndAccumulate(percent, Math::max) < percent) {
        options
            .activityListener()
            .accept(new Activity(Activity.Kind.PHASE, "verifying " + percent + "%"));
      }
    };
  }
}
