package org.mapschema.core.internal.engine;

/** What a technique is handed to have others run, so that it need not know them. */
public interface Solver {
  /** Runs the techniques of one stage. */
  void run(Stage stage, SearchContext search, Budget budget);

  /** Runs every stage, with all of the search's budget. */
  void solve(SearchContext search);

  default void construct(SearchContext search) {
    run(Stage.CONSTRUCT, search, search.budget());
  }

  /** Runs the searches that prove nothing, until the budget is spent or they stall. */
  default void improve(SearchContext search, Budget budget) {
    run(Stage.COARSEN, search, budget);
    run(Stage.IMPROVE, search, budget);
  }
}
