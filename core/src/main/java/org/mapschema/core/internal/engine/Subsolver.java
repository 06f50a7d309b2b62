package org.mapschema.core.internal.engine;

/** A technique: one way to build, improve, bound or prove. It keeps no state between runs. */
public interface Subsolver {
  /** Its name in the statistics, and for turning it off. */
  String name();

  /**
   * Whether it can take the search's instance, among the kinds that its {@link TableRow} admits.
   */
  default boolean suits(SearchContext search) {
    return true;
  }

  /** Offers schemas or raises the bound, until the budget is spent or it has no more to try. */
  void run(SearchContext search, Budget budget, Solver solver);
}
