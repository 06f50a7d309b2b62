package org.mapschema.core.internal.engine;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One row of the table of techniques.
 *
 * @param stage when it runs
 * @param technique what runs
 * @param condition where it is worth a turn
 * @param share its part of the time that is left when its turn comes
 */
public record TableRow(
    Stage stage,
    Subsolver technique,
    Predicate<SearchContext> condition,
    ToDoubleFunction<SearchContext> share) {
  /** With all the time that is left. */
  public static TableRow row(Stage stage, Subsolver technique, Predicate<SearchContext> condition) {
    return row(stage, technique, condition, 1);
  }

  public static TableRow row(
      Stage stage, Subsolver technique, Predicate<SearchContext> condition, double share) {
    return new TableRow(stage, technique, condition, search -> share);
  }

  public static TableRow row(
      Stage stage,
      Subsolver technique,
      Predicate<SearchContext> condition,
      ToDoubleFunction<SearchContext> share) {
    return new TableRow(stage, technique, condition, share);
  }

  public TableRow onlyWhere(Predicate<SearchContext> further) {
    return new TableRow(stage, technique, further.and(condition), share);
  }

  boolean suits(SearchContext search) {
    return !search.options().techniquesOff().contains(technique.name())
        && condition.test(search)
        && technique.suits(search)
        && share.applyAsDouble(search) > 0;
  }
}
