package org.mapschema.exact;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.model.LinearModels;
import org.mapschema.exact.internal.model.ModelLimits;
import org.mapschema.exact.internal.model.ModelScope;
import org.mapschema.exact.internal.model.ModelWriter;
import org.mapschema.exact.internal.model.RoundedModel;

/** Writes an instance's integer program for other solvers. Its optimum is the instance's. */
public final class ModelExport {
  private static final ModelLimits LIMITS = new ModelLimits(100_000, 500_000);

  /** The largest integer of Gecode and of other 32-bit solvers. */
  private static final long LARGEST_IN_32_BITS = Integer.MAX_VALUE - 1L;

  /** The languages. */
  public enum Format {
    /** CPLEX LP. */
    LP,
    /** Free MPS. */
    MPS,
    MINIZINC;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Instance instance;
  private final LinearModel model;
  private final long most;
  private final long unit;
  private final int decimals;

  /**
   * Builds the model that the options ask for.
   *
   * @throws InputException if the instance is infeasible, trivial or too large
   */
  public ModelExport(Instance instance, Options options) {
    Feasibility.obstacle(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    if (!instance.pairs().isStored()) {
      throw new InputException(
          "the instance is too large: " + instance.pairCount() + " pairs are left");
    }
    Normalised normalised = instance.pairCount() == 0 ? null : new Normalised(instance);
    if (normalised == null || normalised.instance().pairCount() == 0) {
      throw new InputException(
          "there is nothing to model: no two inputs of positive size have to meet");
    }
    SearchContext search = new SearchContext(normalised.instance(), options);
    LIMITS
        .refusal(search)
        .ifPresent(
            reason -> {
              throw new InputException(reason.replace("; use auto", ""));
            });
    this.instance = instance;
    ModelScope scope = ModelScope.whole(search);
    model = LinearModels.of(scope, LIMITS, normalised::originalIndex);
    most = scope.most();
    unit = normalised.unit(options.objective());
    decimals = options.objective() == Objective.COST ? instance.decimals() : 0;
  }

  public int variableCount() {
    return model.variables().size();
  }

  public int constraintCount() {
    return model.rows().size();
  }

  /** Why common solvers of this language may fail on the model, or answer it wrongly. */
  public Optional<String> caveat(Format format) {
    long largest = Math.max(most, model.largestCoefficient());
    if (format == Format.MINIZINC) {
      return largest <= LARGEST_IN_32_BITS
          ? Optional.empty()
          : Optional.of(
              "the model has integers up to "
                  + largest
                  + " even after dividing the sizes by their greatest common divisor; Gecode and"
                  + " other 32-bit solvers reject it, so use a 64-bit one such as cp-sat");
    }
    return model.largestCoefficient() <= RoundedModel.LARGEST_COEFFICIENT
        ? Optional.empty()
        : Optional.of(
            "the model has coefficients up to "
                + model.largestCoefficient()
                + "; a floating-point solver may then miss the optimum or overfill a reducer, so"
                + " verify its schema and do not rely on its bound");
  }

  public void write(Format format, Writer out) throws IOException {
    List<String> comments =
        new ArrayList<>(
            List.of(
                "mapschema "
                    + (model.isSetCover()
                        ? "set-cover model: set_A_B_C = 1 means a reducer with inputs A, B and C"
                        : "assignment model: in_I_R = 1 puts input I in reducer R"),
                "Inputs are numbered from 0. Those without a partner are left out, and those of"
                    + " size 0 may be, as they join any reducer for free."));
    caveat(format).ifPresent(caveat -> comments.add("Beware: " + caveat));
    for (int i = 0; instance.hasNames() && i < instance.inputCount(); i++) {
      // Only harmless characters are kept, since each language ends a comment in its own way.
      comments.add(
          "input "
              + i
              + " is "
              + Ascii.truncate(instance.name(i).replaceAll("[^\\w .,:=+@()-]", "?"), 100, "..."));
    }
    ModelWriter writer =
        new ModelWriter(
            model, weight -> BigDecimal.valueOf(Math.multiplyExact(weight, unit), decimals), out);
    switch (format) {
      case LP -> writer.lp(comments);
      case MPS -> writer.mps(comments);
      case MINIZINC -> writer.miniZinc(comments, most);
    }
  }
}
