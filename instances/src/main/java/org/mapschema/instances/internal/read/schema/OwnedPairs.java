package org.mapschema.instances.internal.read.schema;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * Finds finished jobs in their plans, to learn which pairs they owned.
 *
 * <p>A resumed plan gives each pair that was left to its first holder, and any other pair was done
 * before. So a pair is done exactly if its first holder in some plan finished in that plan's run.
 */
public final class OwnedPairs {
  private final Instance instance;
  private final List<Jobs> finished;
  private final List<Plan> plans;
  private final Consumer<String> notices;

  /** The files that list jobs, and not pairs. */
  private final List<Jobs> files;

  private static final class Plan {
    final Jobs jobs;
    final ListMultimap<List<Integer>, Integer> places = ArrayListMultimap.create();
    final BitSet finished = new BitSet();

    Plan(Jobs jobs) {
      this.jobs = jobs;
      IntStream.range(0, jobs.schema().reducerCount())
          .forEach(r -> places.put(members(jobs, r), r));
    }

    /**
     * Where each of the file's jobs is, or -1. Of equal jobs the first owns all their pairs, so
     * only its number shows that it is the one that finished.
     */
    int[] find(Jobs file, boolean byNumberOnly) {
      Multiset<List<Integer>> seen = HashMultiset.create();
      return IntStream.range(0, file.schema().reducerCount())
          .map(
              r -> {
                List<Integer> job = members(file, r);
                List<Integer> equal = places.get(job);
                int numbered =
                    file.numbers().isEmpty()
                        ? -1
                        : jobs.numbers().isEmpty()
                            ? file.numbers().get(r)
                            : Collections.binarySearch(jobs.numbers(), file.numbers().get(r));
                if (equal.contains(numbered)) {
                  return numbered;
                }
                return equal.isEmpty() || (byNumberOnly && !file.numbers().isEmpty())
                    ? -1
                    : equal.get(Math.max(0, equal.size() - 1 - seen.add(job, 1)));
              })
          .toArray();
    }
  }

  public OwnedPairs(
      Instance instance, List<Jobs> finished, List<Jobs> plans, Consumer<String> notices) {
    this.instance = instance;
    this.finished = finished;
    this.notices = notices;
    this.plans = plans.stream().map(Plan::new).toList();
    files = finished.stream().filter(file -> !file.owned()).toList();
  }

  private static List<Integer> members(Jobs jobs, int reducer) {
    return Ints.asList(jobs.schema().reducer(reducer));
  }

  /** The instance without the pairs that were reported. */
  public Instance left() {
    List<Schema> certain =
        new ArrayList<>(finished.stream().filter(Jobs::owned).map(Jobs::schema).toList());
    List<int[]> strays = new ArrayList<>();
    int[][][] places =
        files.stream()
            .map(
                file ->
                    plans.stream()
                        .map(plan -> plan.find(file, files.size() > plans.size()))
                        .toArray(int[][]::new))
            .toArray(int[][][]::new);
    int placed = 0;
    for (int f = 0; f < files.size(); f++) {
      Jobs file = files.get(f);
      int p = planOf(f, places);
      if (p < 0 && (plans.isEmpty() || file.ownAllTheyHold())) {
        certain.add(file.schema());
        if (!file.ownAllTheyHold()) {
          notices.accept(
              file.source()
                  + ": its jobs did not report a pair that a failed job owns, so such pairs may be"
                  + " lost; give the whole plan to --from, or the finished rows of its table of"
                  + " owners to --done");
        }
        continue;
      }
      placed += p < 0 ? 0 : 1;
      int before = strays.size();
      for (int r = 0; r < file.schema().reducerCount(); r++) {
        if (p >= 0 && places[f][p][r] >= 0) {
          plans.get(p).finished.set(places[f][p][r]);
        } else if (file.schema().reducer(r).length > 1) {
          strays.add(file.schema().reducer(r));
        }
      }
      if (strays.size() > before) {
        notices.accept(
            file.source()
                + ": "
                + (strays.size() - before)
                + " of its jobs cannot be found in a plan, so what they owned is not known, and a"
                + " pair that an unfinished job holds too is planned again; give the plan of each"
                + " run to a --from of its own");
      }
    }
    noteLimits(placed);
    Instance left = instance.withDone(certain.toArray(Schema[]::new));
    for (Plan plan : plans) {
      left = left.withOwnersDone(plan.jobs.schema(), plan.finished.stream().toArray());
    }
    return strays.isEmpty() ? left : afterStrays(left, strays);
  }

  /** The plan with the most of a file's jobs, or -1. A resumed plan often repeats failed jobs. */
  private int planOf(int f, int[][][] places) {
    long[] found = Arrays.stream(places[f]).mapToLong(OwnedPairs::found).toArray();
    long most = Arrays.stream(found).max().orElse(0);
    int[] best =
        IntStream.range(0, found.length).filter(p -> most > 0 && found[p] == most).toArray();
    if (best.length > 1 && files.size() == plans.size() && Ints.contains(best, f)) {
      return f;
    }
    if (best.length > 1) {
      throw new InputException(
          "the jobs of "
              + files.get(f).source()
              + " are in several plans; give one --done and one --from for each run, in the same"
              + " order");
    }
    // A plan that has another file's jobs, all of them, has some of this one's only by chance.
    return best.length == 0
            || (most < places[f][best[0]].length
                && files.size() > plans.size()
                && Arrays.stream(places)
                    .map(other -> other[best[0]])
                    .anyMatch(jobs -> jobs.length > 0 && found(jobs) == jobs.length))
        ? -1
        : best[0];
  }

  private static long found(int[] places) {
    return Arrays.stream(places).filter(place -> place >= 0).count();
  }

  /** They count as if they came after every unfinished job, which loses no pair. */
  private Instance afterStrays(Instance left, List<int[]> strays) {
    List<int[]> jobs = new ArrayList<>();
    for (Plan plan : plans) {
      IntStream.range(0, plan.jobs.schema().reducerCount())
          .filter(r -> !plan.finished.get(r))
          .mapToObj(plan.jobs.schema()::reducer)
          .forEach(jobs::add);
    }
    int unfinished = jobs.size();
    jobs.addAll(strays);
    return left.withOwnersDone(Schema.of(jobs), Items.range(unfinished, jobs.size()));
  }

  private void noteLimits(int placed) {
    if (placed > plans.size()) {
      notices.accept(
          "several files of finished jobs were taken to be of one run; give the plan of each run to"
              + " a --from of its own");
    }
    for (Plan plan : plans) {
      List<Integer> numbers = plan.jobs.numbers();
      if (!numbers.isEmpty() && numbers.get(numbers.size() - 1) > numbers.size()) {
        notices.accept(
            plan.jobs.source()
                + ": its jobs' numbers have gaps, and --from needs the failed jobs too");
      }
    }
    if (!files.isEmpty() && instance.whole().pairs().isListed()) {
      notices.accept(
          "a pair that was added to the list since has no owner; if any was, give --done the"
              + " finished rows of the table of owners, in place of the jobs and --from");
    }
  }
}
