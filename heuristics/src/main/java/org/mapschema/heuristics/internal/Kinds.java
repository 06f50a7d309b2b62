package org.mapschema.heuristics.internal;

import java.util.function.Predicate;
import org.mapschema.core.Problem;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.HeaviestPair;
import org.mapschema.heuristics.internal.construct.OneSided;

/** The kinds of instance by which the rows of the table are chosen. */
public final class Kinds {
  public static final Predicate<SearchContext> A2A =
      search -> search.instance().problem() == Problem.A2A;
  public static final Predicate<SearchContext> X2Y =
      search -> search.instance().problem() == Problem.X2Y;
  public static final Predicate<SearchContext> LISTED =
      search -> search.instance().pairs().isListed();
  public static final Predicate<SearchContext> ONE_CAPACITY =
      search -> search.instance().room().isUniform();
  public static final Predicate<SearchContext> FLEET = ONE_CAPACITY.negate();
  public static final Predicate<SearchContext> ANY = search -> true;

  /** A2A or X2Y at one capacity, which the designs are for. */
  public static final Predicate<SearchContext> COMPLETE = LISTED.negate().and(ONE_CAPACITY);

  public static final Predicate<SearchContext> BIN_PACKING =
      search -> OneSided.of(search.instance()).isPresent();

  /** Every pair fits a reducer that a fleet has as many of as are needed. */
  static final Predicate<SearchContext> PAIRS_FIT_ANYWHERE =
      search -> HeaviestPair.of(search.instance()).size() <= search.instance().room().ordinary();

  private Kinds() {}
}
