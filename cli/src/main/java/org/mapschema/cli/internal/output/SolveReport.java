package org.mapschema.cli.internal.output;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;
import org.mapschema.verification.CheckedResult;
import org.mapschema.verification.balance.WorkerPlan;

/** What {@code solve} says beyond its result, for a person and in JSON. */
public final class SolveReport {
  public final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  public final Map<String, String> lines = new LinkedHashMap<>();

  public void add(String field, Object value, String label, String text) {
    fields.put(field, value);
    lines.put(label, text);
  }

  /** Returns the outcome in words. */
  public String add(CheckedResult.Confirmation check) {
    List<String> solvers = check.solvers();
    String outcome =
        check.confirmed()
            ? "confirmed by " + String.join(" and ", solvers)
            : !check.needed()
                ? "not run: the instance leaves a solver nothing to decide"
                : "not confirmed: "
                    + (solvers.isEmpty() ? "no solver" : "only " + solvers.get(0))
                    + " proved it within the limits";
    add(
        "crossCheck",
        Json.of("confirmed", check.confirmed(), "solvers", solvers),
        "cross-check",
        outcome);
    return outcome;
  }

  public void addBalance(Instance instance, Result before, Result after) {
    add(
        "balance",
        Json.of(
            "costBefore",
            instance.inUserUnit(before.cost()),
            "reducerCountBefore",
            before.reducerCount()),
        "balance",
        "without it, "
            + Phrases.count(before.reducerCount(), "reducer")
            + " of cost "
            + instance.inUserUnit(before.cost()).toPlainString()
            + (after.cost() > before.cost()
                ? "; it added " + Phrases.gap(after.cost(), before.cost()) + " to the cost"
                : "; it added nothing to the cost"));
  }

  public void addWorkers(int workers, WorkerPlan found) {
    Instance instance = found.instance();
    BigDecimal capacity = instance.inUserUnit(instance.capacity());
    BigDecimal least = instance.inUserUnit(found.leastCapacity());
    add(
        "balance",
        Json.of(
            "workers",
            workers,
            "capacity",
            capacity,
            "capacityLowerBound",
            least,
            "proof",
            Documents.proof(found.proof())),
        "workers",
        workers
            + ", for which capacity "
            + capacity.toPlainString()
            + " will do; "
            + (instance.capacity() == found.leastCapacity()
                ? "that is the least possible"
                : "even with uneven jobs, none below " + least.toPlainString() + " will")
            + Phrases.caveat(instance)
            + " ("
            + found.proof().describe()
            + ")");
  }

  public void addWork(Instance instance, Schema schema, Optional<Tasks> tasks) {
    if (schema.reducerCount() == 0) {
      return;
    }
    int first = tasks.map(all -> all.all().get(0).job()).orElse(0);
    if (first > 0) {
      add("firstJob", first, "numbers", "reducer 0 is job " + first + ", after the earlier jobs");
    }
    WorkSummary work = new WorkSummary(instance, schema, tasks);
    fields.put("work", work.fields());
    lines.putAll(work.lines());
  }
}
