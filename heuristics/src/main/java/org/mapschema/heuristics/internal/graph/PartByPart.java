package org.mapschema.heuristics.internal.graph;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Proof;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.engine.Runs;
import org.mapschema.core.internal.engine.Search;
import org.mapschema.core.internal.engine.Subsearch;
import org.mapschema.core.internal.instance.ConnectedParts;
import org.mapschema.core.internal.schema.Costs;
import org.mapschema.core.internal.schema.SchemaBuilder;

/**
 * Solves each connected part as an instance of its own. Cutting a reducer into its parts costs
 * nothing, so the least costs add up; and no schema has fewer reducers than one part needs.
 */
public final class PartByPart {
  /** With more parts than this, the whole is searched first, as not all may get a turn. */
  private static final int MANY_PARTS = 50;

  /** The least time that is worth a part's while. */
  private static final double LEAST_NANOS = 30e6;

  /** Where the parts' optima do not add up, the whole gets the rest of the time. */
  private static final int PERCENT_IF_JOINED = 40;

  private final Search search;
  private final Instance instance;
  private final int[][] parts;
  private final int[] partOf;
  private final Set<String> solvers = new TreeSet<>();
  private long lower;

  private PartByPart(Search search, int[][] parts) {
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

  /**
   * Hands {@code solver} the search on each part, if there are several, and they share one
   * capacity.
   */
  public static void solve(Search search, Consumer<Search> solver) {
    Instance instance = search.instance();
    if (!instance.pairs().isListed() || !instance.room().isUniform() || search.isOver()) {
      return;
    }
    int[][] parts = ConnectedParts.of(instance);
    long[] sizes = instance.sizes();
    if (Arrays.stream(parts).filter(part -> Items.total(sizes, part) > instance.capacity()).count()
        > MANY_PARTS) {
      SparseSearch.improve(
          search,
          search.options().threads(),
          search.phase(25, search.options().timeLimit()),
          search.nanosLeft() / 4);
    }
    if (parts.length > 1) {
      GraphPlans.start(search).ifPresent(start -> new PartByPart(search, parts).run(start, solver));
    }
  }

  private void run(Search.Incumbent start, Consumer<Search> solver) {
    boolean addsUp =
        search.objective() == Objective.COST && search.options().maxReducers().isEmpty();
    long end = System.nanoTime() + search.nanosLeft() / 100 * (addsUp ? 98 : PERCENT_IF_JOINED);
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
      long left = end - System.nanoTime();
      if (pairs[order[rank]] == 0 || left <= 0 || search.isOver()) {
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
                  Math.min((double) left, Math.max(LEAST_NANOS, share * (double) left)),
                  solver,
                  all)
              .orElse(by);
    }
    GraphPlans.offer(
        search, all.build(), by.endsWith(", part by part") ? by : by + ", part by part");
    search.raise(
        lower,
        solvers.isEmpty()
            ? Proof.bound("connected-parts")
            : Proof.solver(String.join(" and ", solvers)));
  }

  /** Adds the part's best schema, and returns its origin if that is new. */
  private Optional<String> solvePart(
      int[] part, List<int[]> pieces, double nanos, Consumer<Search> solver, SchemaBuilder all) {
    Instance own = instance.select(part).withCapacity(instance.capacity());
    Schema start =
        Schema.of(
            pieces.stream()
                .map(piece -> Items.renumbered(piece, input -> Arrays.binarySearch(part, input)))
                .toList());
    Subsearch.Outcome outcome =
        new Subsearch(search, own)
            .with(options -> options.withStart(start).withTimeLimit(Duration.ofNanos((long) nanos)))
            .run(solver);
    Schema best = outcome.best().map(Search.Incumbent::schema).orElse(start);
    all.add(
        Arrays.stream(best.groups(own)).map(group -> Items.pick(part, group)).toArray(int[][]::new),
        best);
    count(outcome.lower(), outcome.proof());
    return outcome.best().map(Search.Incumbent::by).filter(origin -> !origin.contains(Runs.START));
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
