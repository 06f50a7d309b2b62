package org.mapschema.heuristics.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.core.internal.engine.Incumbent;
import org.mapschema.core.internal.engine.Reduction;
import org.mapschema.core.internal.engine.SearchContext;
import org.mapschema.core.internal.engine.Solver;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * Solves each connected part as an instance of its own. Cutting a reducer into its parts costs
 * nothing, so the least costs add up; and no schema has fewer reducers than one part needs.
 */
final class PartByPart {

  /** The least time that is worth a part's while. */
  private static final long LEAST_NANOS = 30_000_000;

  /** Where the parts' optima do not add up, the whole gets the rest of the time. */
  private static final double SHARE_IF_JOINED = 0.4;

  /** The rest is for joining the parts. */
  private static final double SHARE = 0.98;

  private final SearchContext search;
  private final Instance instance;
  private final int[][] parts;
  private final int[] partOf;
  private final Set<String> solvers = new TreeSet<>();
  private long lower;

  PartByPart(SearchContext search, int[][] parts) {
    this.search = search;
    this.parts = parts;
    instance = search.instance();
    partOf = new int[instance.inputCount()];
    for (int p = 0; p < parts.length; p++) {
      for (int input : parts[p]) {
        partOf[input] = p;
      }
    }
  }

  void run(Incumbent start, Budget whole, Solver solver) {
    boolean addsUp =
        search.objective() == Objective.COST && search.options().maxReducers().isEmpty();
    Budget budget = whole.share(addsUp ? SHARE : SHARE_IF_JOINED);
    List<List<int[]>> pieces = pieces(start.schema());
    long[] sizes = instance.sizes();
    long[] pairs =
        Arrays.stream(parts)
            .mapToLong(
                part ->
                    Items.total(sizes, part) <= instance.capacity()
                        ? 0
                        : Arrays.stream(part).mapToLong(instance.pairs()::partnerCount).sum())
            .toArray();
    double pairsLeft = (double) Arrays.stream(pairs).sum();
    SchemaBuilder all = new SchemaBuilder();
    String by = start.by();
    // The small parts go first, and often leave their time to the large.
    int[] order = Items.largestFirst(pairs, Items.range(0, parts.length));
    for (int rank = order.length - 1; rank >= 0; rank--) {
      int[] part = parts[order[rank]];

      if (pairs[order[rank]] == 0 || budget.isSpent()) {
        (pairs[order[rank]] == 0 ? List.<int[]>of(part) : pieces.get(order[rank]))
            .forEach(piece -> all.reducer(all.group(piece)));
        count(
            search.objective() == Objective.COST ? Items.total(sizes, part) : 1,
            Proof.bound("replication"));
        continue;
      }
      double share = Math.max(0.5 / (rank + 1), (double) pairs[order[rank]] / pairsLeft);
      pairsLeft -= (double) pairs[order[rank]];
      by =
          solvePart(
                  part,
                  pieces.get(order[rank]),
                  budget.atMost(Math.max(LEAST_NANOS, budget.share(share).nanosLeft())),
                  solver,
                  all)
              .orElse(by);
    }
    MergedOffers.offer(
        search, all.build(), by.endsWith(", part by part") ? by : by + ", part by part");
    search.raise(
        lower,
        solvers.isEmpty()
            ? Proof.bound("connected-parts")
            : Proof.solver(String.join(" and ", solvers)));
  }

  /** Adds the part's best schema, and returns its origin if that is new. */
  private Optional<String> solvePart(
      int[] part, List<int[]> pieces, Budget budget, Solver solver, SchemaBuilder all) {
    Instance own = instance.select(part).withCapacity(instance.capacity());
    Schema start =
        Schema.of(
            pieces.stream()
                .map(piece -> Items.renumbered(piece, input -> Arrays.binarySearch(part, input)))
                .toList());
    Reduction reduction = Reduction.onInputs(own, part);
    Subsearch.Answer answer =
        new Subsearch(search, reduction).from(start, Incumbent.GIVEN).run(budget, solver::solve);
    Schema best = answer.lifted().orElseGet(() -> reduction.lift().apply(start));
    all.add(best.groups(instance), best);
    count(answer.lower(), answer.proof());
    return answer.best().map(Incumbent::by).filter(origin -> !origin.contains(Incumbent.GIVEN));
  }

  private void count(long bound, Proof proof) {
    lower = search.objective() == Objective.COST ? Costs.sum(lower, bound) : Math.max(lower, bound);
    if (proof.kind() == Proof.Kind.SOLVER) {
      solvers.add(proof.by());
    }
  }

  /** For each part, what the reducers hold of it. */
  private List<List<int[]>> pieces(Schema schema) {
    List<List<int[]>> pieces =
        Stream.<List<int[]>>generate(ArrayList::new).limit(parts.length).toList();
    for (int r = 0; r < schema.reducerCount(); r++) {
      long[] keyed =
          Arrays.stream(schema.reducer(r))
              .mapToLong(input -> (long) partOf[input] << 32 | input)
              .sorted()
              .toArray();
      for (int from = 0, to = 1; from < keyed.length; from = to++) {
        while (to < keyed.length && keyed[to] >> 32 == keyed[from] >> 32) {
          to++;
        }
        pieces
            .get((int) (keyed[from] >> 32))
            .add(Arrays.stream(keyed, from, to).mapToInt(key -> (int) key).toArray());
      }
    }
    return pieces;
  }
}
