package org.mapschema.exact;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.internal.HeaviestPair;
import org.mapschema.core.internal.Normalised;
import org.mapschema.exact.internal.ModelLimits;
import org.mapschema.exact.internal.Scope;
import org.mapschema.exact.internal.model.LinearModel;
import org.mapschema.exact.internal.model.ModelWriter;

/** Writes an instance's integer program for other solvers. Its optimum is the instance's. */
public final class ModelExport {
  private static final ModelLimits LIMITS = new ModelLimits(100_000, 500_000);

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
  private final long unit;
  private final int decimals;

  /**
   * Builds the model that the options ask for.
   *
   * @throws InputException if the instance is infeasible, trivial or too large
   */
  public ModelExport(Instance instance, Options options) {
    HeaviestPair.obstacle(instance)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
    Normalised normalised = instance.pairCount() == 0 ? null : new Normalised(instance);
    if (normalised == null || normalised.instance().pairCount() == 0) {
      throw new InputException(
          "there is nothing to model: no two inputs of positive size have to meet");
    }
    LIMITS
        .refusal(normalised.instance(), options)
        .ifPresent(
            reason -> {
              throw new InputException(reason.replace("; use auto", ""));
            });
    this.instance = instance;
    model =
        LinearModel.of(Scope.of(normalised.instance(), options), LIMITS, normalised::originalIndex);
    unit = normalised.unit(options.objective());
    decimals = options.objective() == Objective.COST ? instance.decimals() : 0;
  }

  public int variableCount() {
    return model.variables().size();
  }

  public int constraintCount() {
    return model.rows().size();
  }

  public void write(Format format, Writer out) throws IOException {
    List<String> comments =
        new ArrayList<>(
            List.of(
                "mapschema "
                    + (model.isSetCover()
                        ? "set-cover model: set_A_B_C = 1 means a reducer with inputs A, B and C"
                        : "assignment model: in_I_R = 1 puts input I in reducer R"),
                "Inputs are numbered from 0. Those of size 0 may be left out, as they join any"
                    + " reducer for free."));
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
      case MINIZINC -> writer.miniZinc(comments, decimals);
    }
  }
}
