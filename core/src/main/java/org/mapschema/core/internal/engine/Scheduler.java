package org.mapschema.core.internal.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.mapschema.core.Technique;

/** Runs a table of techniques: it shares out the time and the threads, and counts each call. */
public final class Scheduler implements Solver {
  /** A first search narrows the gap that the provers have to close; most of that comes at once. */
  private static final double HEAD_START = 0.05;

  private static final long MOST_HEAD_START_NANOS = 300_000_000;

  /** With a single thread, the searches must still get some time. */
  private static final double MOST_OF_ONE_THREAD = 0.5;

  private final List<TableRow> table;

  public Scheduler(List<TableRow> table) {
    this.table = table;
  }

  /** The techniques' names, in the order of the table. */
  public List<String> names() {
    return table.stream().map(row -> row.technique().name()).distinct().toList();
  }

  @Override
  public void solve(SearchContext search) {
    for (Stage stage : EnumSet.range(Stage.CONSTRUCT, Stage.IMPROVE)) {
      run(stage, search, search.budget());
    }
  }

  @Override
  public void run(Stage stage, SearchContext search, Budget budget) {
    switch (stage) {
      case PROVE_BESIDE, BOUND_BESIDE -> besideSearches(stage, search, budget);
      case BOUND_AHEAD -> aheadOfSearching(stage, search, budget);
      case START ->
          due(stage, search, budget)
              .filter(row -> budget.random().nextDouble() < row.share().applyAsDouble(search))
              .findFirst()
              .ifPresent(row -> call(row, search, budget));
      default -> inTurn(stage, search, budget);
    }
  }

  private void inTurn(Stage stage, SearchContext search, Budget budget) {
    for (TableRow row : table) {
      if (row.stage() == stage && isDue(row, search, budget)) {
        call(row, search, budget.share(row.share().applyAsDouble(search)));
      }
    }
  }

  private Stream<TableRow> due(Stage stage, SearchContext search, Budget budget) {
    return table.stream().filter(row -> row.stage() == stage && isDue(row, search, budget));
  }

  private static boolean isDue(TableRow row, SearchContext search, Budget budget) {
    boolean hasBudget =
        switch (row.stage()) {
          case CONSTRUCT -> !search.isSettled();
          case COARSEN, IMPROVE -> budget.allowsSteps() && !budget.isSpent();
          default -> !budget.isSpent();
        };
    return hasBudget && row.suits(search);
  }

  private void call(TableRow row, SearchContext search, Budget budget) {
    search.counting(row.technique().name(), own -> row.technique().run(own, budget, this));
  }

  private void besideSearches(Stage stage, SearchContext search, Budget budget) {
    double largestShare =
        due(stage, search, budget)
            .mapToDouble(row -> row.share().applyAsDouble(search))
            .max()
            .orElse(0);
    if (largestShare == 0) {
      return;
    }
    boolean searches =
        (search.options().uses(Technique.WARM_START) || search.best().isPresent())
            && (stage == Stage.BOUND_BESIDE || outlastsHeadStart(search, budget));
    Budget proving =
        !searches
            ? budget
            : budget
                .withThreads(1)
                .share(budget.threads() == 1 ? MOST_OF_ONE_THREAD / largestShare : 1);
    AtomicBoolean done = new AtomicBoolean();
    List<Runnable> tasks = new ArrayList<>();
    tasks.add(
        () -> {
          inTurn(stage, search, proving);
          done.set(true);
        });
    if (searches && budget.threads() > 1) {
      tasks.add(
          () ->
              improve(
                  search,
                  budget.share(largestShare).withThreads(budget.threads() - 1).until(done::get)));
    }
    Threads.inParallel(search, tasks);
  }

  private void aheadOfSearching(Stage stage, SearchContext search, Budget budget) {
    if (budget.threads() == 1 || due(stage, search, budget).findAny().isEmpty()) {
      inTurn(stage, search, budget.share(MOST_OF_ONE_THREAD));
      return;
    }
    Budget one = budget.forThread(budget.random().split());
    Threads.inParallel(
        search,
        List.of(
            () -> {
              inTurn(stage, search, one);
              improve(search, one);
            },
            () -> improve(search, budget.withThreads(budget.threads() - 1))));
  }

  /** Searches that stall so soon leave the provers all threads and all the time. */
  private boolean outlastsHeadStart(SearchContext search, Budget budget) {
    Budget headStart = budget.share(HEAD_START).atMost(MOST_HEAD_START_NANOS);
    improve(search, headStart);
    return headStart.isSpent();
  }
}
