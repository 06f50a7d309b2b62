package org.mapschema.exact.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.mapschema.core.Schema;
import org.mapschema.exact.internal.ModelLimits;
import org.mapschema.exact.internal.Scope;

/** An integer program with integer coefficients, to be minimised. */
public final class LinearModel {
  /** A variable with its range and its weight in the objective. */
  public record Variable(String name, long least, long most, long weight) {}

  /** How a row's sum compares with its right side. */
  public enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }

  /** A constraint. */
  public static final class Row {
    public final String name;
    public final Sense sense;
    public final long rightSide;
    public final Map<Integer, Long> terms = new LinkedHashMap<>();

    private Row(String name, Sense sense, long rightSide) {
      this.name = name;
      this.sense = sense;
      this.rightSide = rightSide;
    }

    Row plus(long coefficient, int variable) {
      if (coefficient != 0) {
        terms.merge(variable, coefficient, Math::addExact);
      }
      return this;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private Function<IntPredicate, Schema> decoder = chosen -> Schema.of();
  private boolean setCover;

  private LinearModel() {}

  /** The model that suits the scope. */
  public static LinearModel of(Scope scope, ModelLimits limits) {
    LinearModel model = new LinearModel();
    Optional<List<int[]>> sets = limits.setsToUse(scope);
    model.setCover = sets.isPresent();
    model.decoder =
        sets.isPresent()
            ? SetCoverModel.build(model, scope, sets.get())
            : AssignmentModel.build(model, scope);
    return model;
  }

  /** Leaves only solutions with an objective value of at most {@code most}. */
  public LinearModel limitedTo(long most) {
    Row limit = row("limit", Sense.AT_MOST, most);
    for (int v = 0; v < variables.size(); v++) {
      limit.plus(variables.get(v).weight, v);
    }
    return this;
  }

  public boolean isSetCover() {
    return setCover;
  }

  public List<Variable> variables() {
    return variables;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The schema of a solution, given which 0-1 variables are 1. */
  public Schema decode(IntPredicate isOne) {
    return decoder.apply(isOne);
  }

  int variable(String name, long least, long most, long weight) {
    variables.add(new Variable(name, least, most, weight));
    return variables.size() - 1;
  }

  Row row(String name, Sense sense, long rightSide) {
    Row row = new Row(name, sense, rightSide);
    rows.add(row);
    return row;
  }

  /** Adds a variable for each input's copies, and returns the rows that must sum to it. */
  Row[] copyRows(Scope scope, long mostCopies) {
    long[] least = scope.leastCopies();
    Row[] copies = new Row[least.length];
    for (int i = 0; i < least.length; i++) {
      int count =
          variable(
              "copies_" + i,
              least[i],
              Math.max(least[i], mostCopies),
              scope.minimisesCost() ? scope.instance().size(i) : 0);
      copies[i] = row("count_" + i, Sense.EQUAL, 0).plus(-1, count);
      if (scope.ordersTwins(i)) {
        row("twins_" + i, Sense.AT_LEAST, 0).plus(1, count - 1).plus(-1, count);
      }
    }
    return copies;
  }
}
