package org.mapschema.core;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.check.Verdict;
import org.mapschema.core.internal.arrays.Items;

/**
 * The pairs that finished jobs have left. Inputs stay of one kind if they were in the same jobs.
 */
final class UnmetRows implements PairGraph.Rows {
  /** Beyond so many entries, a row is worked out whenever it is asked for. */
  static final long MOST_STORED = 30_000_000;

  /** An int, in the copies that merging twins and normalising make. */
  private static final int BYTES_PER_ENTRY = 24;

  private final RequiredPairs whole;
  private final int[] kindOf;

  /** For each kind, the one that it was in the whole instance; and the reverse. */
  private final int[] parents;

  private final int[][] children;
  private final int[][] kindsOfJob;
  private final int[][] jobsOfKind;

  /** Jobs that did not finish, and take with them the pairs that no earlier job holds. */
  private final BitSet failed;

  /** If the jobs are the lists of tasks: for each, those that it was compared with, ascending. */
  private final int @Nullable [][] opposites;

  private UnmetRows(Instance instance, Schema done, BitSet failed, int @Nullable [][] opposites) {
    this.failed = failed;
    this.opposites = opposites;
    whole = instance.pairs();
    kindOf = IntStream.range(0, instance.inputCount()).map(whole::kindOf).toArray();
    int[][] groups = done.groups(instance);
    IntFunction<int[]> job = r -> Items.sortedSet(Items.gather(groups, done.groupsOf(r)));
    parents = split(done.reducerCount(), job);
    children = Items.byBin(Items.range(0, parents.length), parents, whole.kindCount());
    kindsOfJob =
        Items.indices(done.reducerCount())
            .mapToObj(r -> Items.sortedSet(Items.pick(kindOf, job.apply(r))))
            .toArray(int[][]::new);
    jobsOfKind = Items.invert(kindsOfJob, parents.length);
  }

  static PairGraph graph(Instance instance, Schema done, long mostStored) {
    UnmetRows unmet = new UnmetRows(instance, simplified(instance, done), new BitSet(), null);
    return unmet
        .stored(instance, instance.pairs().isListed() ? Long.MAX_VALUE : mostStored)
        .orElseGet(
            () -> new PairGraph(instance.sizes(), unmet.kindOf, unmet.parents.length, unmet));
  }

  static PairGraph ofOwners(Instance instance, Schema plan, BitSet failed) {
    return new UnmetRows(instance, plan, failed, null).alwaysStored(instance);
  }

  static PairGraph ofTasks(Instance instance, int[][] lists, List<Tasks.Task> tasks) {
    int[] lefts = tasks.stream().mapToInt(Tasks.Task::left).toArray();
    int[] rights = tasks.stream().mapToInt(Tasks.Task::right).toArray();
    int[][] opposites =
        Items.byBin(Ints.concat(lefts, rights), Ints.concat(rights, lefts), lists.length);
    Arrays.setAll(opposites, list -> Items.sortedSet(opposites[list]));
    return new UnmetRows(instance, Schema.of(lists), new BitSet(), opposites)
        .alwaysStored(instance);
  }

  /** No finished jobs can stand in for these pairs when a schema is verified. */
  private PairGraph alwaysStored(Instance instance) {
    return stored(instance, Runtime.getRuntime().maxMemory() / BYTES_PER_ENTRY)
        .orElseThrow(
            () ->
                new InputException(
                    "the pairs that the unfinished jobs own are too many for the heap; give it"
                        + " more, as with JAVA_OPTS=-Xmx8g, or run those jobs again as they are"));
  }

  private Optional<PairGraph> stored(Instance instance, long mostEntries) {
    AtomicLong left = new AtomicLong(mostEntries);
    int[][] rows = new int[parents.length][];
    boolean fits =
        Items.indices(rows.length)
            .allMatch(
                kind -> {
                  rows[kind] = of(kind);
                  return left.addAndGet(-rows[kind].length) >= 0;
                });
    return fits ? Optional.of(PairGraph.stored(instance.sizes(), kindOf, rows)) : Optional.empty();
  }

  /** A run that was finished on its own inputs is as good as one job with them all. */
  private static Schema simplified(Instance instance, Schema done) {
    if (instance.pairs().isListed()) {
      return done;
    }
    int[] old =
        Items.sortedSet(Items.gather(done.groups(instance), Items.sortedSet(done.members())));
    IntUnaryOperator number = Items.positionsIn(old, instance.inputCount());
    Verdict verdict =
        SchemaVerifier.verify(
            instance.select(old, new long[old.length]),
            done.withGroups(instance, group -> Items.renumbered(group, number)));
    return verdict.uncoveredPairs() == 0 ? Schema.of(old) : done;
  }

  /** Splits each kind of which a job holds only some, and returns the kinds' parents. */
  private int[] split(int jobs, IntFunction<int[]> job) {
    int kinds = whole.kindCount();
    int[] origins = Items.range(0, kinds + kindOf.length);
    int[] counts = new int[origins.length];
    int[] inside = new int[origins.length];
    int[] target = new int[origins.length];
    Arrays.stream(kindOf).forEach(kind -> counts[kind]++);
    for (int r = 0; r < jobs; r++) {
      int[] inputs = job.apply(r);
      for (int input : inputs) {
        inside[kindOf[input]]++;
      }
      for (int input : inputs) {
        int kind = kindOf[input];
        if (inside[kind] > 0) {
          target[kind] = inside[kind] == counts[kind] ? kind : kinds++;
          origins[target[kind]] = origins[kind];
          counts[kind] -= inside[kind];
          counts[target[kind]] += inside[kind];
          inside[kind] = 0;
        }
        kindOf[input] = target[kind];
      }
    }
    return Arrays.copyOf(origins, kinds);
  }

  @Override
  public int[] of(int kind) {
    int[] wanted = Items.gather(children, whole.partnerKinds(parents[kind]));
    int[] jobs = metJobs(kind);
    long marks = Arrays.stream(jobs).mapToLong(job -> kindsOfJob[job].length).sum();
    if ((long) wanted.length * jobs.length < marks + parents.length / Long.SIZE) {
      return Items.sortedSet(Items.renumbered(wanted, other -> haveMet(jobs, other) ? -1 : other));
    }
    long[] met = new long[parents.length / Long.SIZE + 1];
    // From the last job to the first, so that a pair's owner has the last word.
    for (int j = jobs.length - 1; j >= 0; j--) {
      int job = jobs[j];
      long finished = failed.get(job) ? 0 : 1;
      for (int other : kindsOfJob[job]) {
        met[other >>> 6] = (met[other >>> 6] & ~(1L << other)) | (finished << other);
      }
    }
    int count = 0;
    for (int other : wanted) {
      wanted[count] = other;
      count += (int) (~met[other >>> 6] >>> other & 1);
    }
    return Items.sortedSet(Arrays.copyOf(wanted, count));
  }

  @Override
  public boolean joins(int a, int b) {
    return Ints.contains(whole.partnerKinds(parents[a]), parents[b]) && !haveMet(metJobs(a), b);
  }

  /** The jobs whose inputs this kind has met, ascending. */
  private int[] metJobs(int kind) {
    return opposites == null
        ? jobsOfKind[kind]
        : Items.sortedSet(Items.gather(opposites, jobsOfKind[kind]));
  }

  private boolean haveMet(int[] jobs, int kind) {
    int owner = Ownership.firstCommon(jobs, jobsOfKind[kind]);
    return owner >= 0 && !failed.get(owner);
  }
}
