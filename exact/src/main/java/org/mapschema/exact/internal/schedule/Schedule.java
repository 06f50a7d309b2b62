package org.mapschema.exact.internal.schedule;

import java.time.Duration;
import java.util.List;
import org.mapschema.core.Technique;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.heuristics.internal.Planning;

/**
 * The stages of {@code auto}. The first that suits the instance runs; the local search then has the
 * time that is left.
 */
public final class Schedule {
  /** A first search narrows the gap that the provers have to close. */
  private static final Share HEAD_START = new Share(5, Duration.ofMillis(300));

  /** A bound that cannot close the gap is worth only part of a thread's time. */
  private static final Share BOUNDING = Share.of(35);

  private static final List<Stage> STAGES =
      List.of(
          new SmallInstances(),
          new BesideLocalSearch(
              HEAD_START,
              Share.ALL,
              List.of(new OneSidedPacking(), new FewSlots(), new FewPairs())),
          new BesideLocalSearch(Share.NONE, BOUNDING, List.of(new LargeInputs())));

  private Schedule() {}

  public static void run(Search search) {
    // Only the trees can do without a schema to start from.
    if (search.options().uses(Technique.WARM_START) || !new SmallInstances().suits(search)) {
      Planning.construct(search);
    }
    Planning.divide(search, Schedule::run);
    STAGES.stream()
        .filter(stage -> !search.isOver() && stage.suits(search))
        .findFirst()
        .ifPresent(stage -> stage.run(search));
    Planning.improve(search, search.options().threads(), search::isOver, search.nanosLeft());
  }
}
