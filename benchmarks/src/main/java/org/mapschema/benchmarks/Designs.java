package org.mapschema.benchmarks;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.internal.engine.Budget;
import org.mapschema.heuristics.internal.design.Catalogue;
import org.mapschema.heuristics.internal.design.Starter;
import org.mapschema.heuristics.internal.design.StarterSearch;
import org.mapschema.heuristics.internal.design.SteinerSearch;
import org.mapschema.heuristics.internal.design.StoredDesigns;

/**
 * Adds to a file of stored designs the coverings that beat all that it lets the catalogue build.
 */
final class Designs {
  private static final String HEADER =
      "# Found by `benchmarks/run designs`: v k hole blocks | generators | base blocks";

  private final List<Starter> starters;

  private Designs(List<Starter> starters) {
    this.starters = new CopyOnWriteArrayList<>(starters);
  }

  /** Gives each {@code v:k} so much time, on all cores side by side. */
  static void extend(Path file, Duration each, List<String> cases) throws IOException {
    Designs designs =
        new Designs(
            Files.exists(file) ? StoredDesigns.parse(Files.readAllLines(file)).all() : List.of());
    cases.parallelStream()
        .map(text -> text.split(":", 2))
        .forEach(vk -> designs.search(Integer.parseInt(vk[0]), Integer.parseInt(vk[1]), each));
    Files.write(
        file,
        Stream.concat(Stream.of(HEADER), designs.needed().stream().map(Starter::text)).toList());
  }

  private void search(int v, int k, Duration time) {
    Budget budget = new Budget(Options.defaults().withTimeLimit(time));
    Instance instance = Instance.a2a(k, Longs.toArray(Collections.nCopies(v, 1L)));
    long least = LowerBounds.of(instance).best(Objective.REDUCERS).value();
    Catalogue catalogue = new Catalogue(new StoredDesigns(starters));
    long best = catalogue.cover(v, k).blockCount();
    if (SteinerSearch.blockCount(v, k).isPresent()) {
      // Where the counts allow an exact design, backtracking is far likelier to find it.
      SteinerSearch exact = new SteinerSearch(v, k);
      for (Budget first = budget.share(0.8);
          best > least && !exact.isExhausted() && !first.isSpent(); ) {
        Optional<Starter> found = exact.attempt(first::isSpent);
        found.ifPresent(starters::add);
        best = found.isPresent() ? found.get().blockCount() : best;
      }
    }
    SplittableRandom random = new SplittableRandom();
    StarterSearch search = new StarterSearch(v, k, catalogue, random);
    while (best > least && !budget.isSpent()) {
      // A lower aim passes over the many loose outlines, and leaves the few tight ones.
      Optional<Starter> found = search.attempt(random.nextLong(least, best));
      if (found.isPresent()) {
        starters.add(found.get());
        best = found.get().filledFrom(catalogue).blockCount();
      }
    }
    System.out.println("C(" + v + "," + k + ",2) <= " + best + ", lower bound " + least);
  }

  /** Those without which the catalogue would do worse. */
  private List<Starter> needed() {
    List<Starter> kept = new ArrayList<>(new StoredDesigns(starters).all());
    kept.sort(Comparator.comparingInt(Starter::k).thenComparingInt(Starter::v));
    for (Starter starter : List.copyOf(kept)) {
      Catalogue without =
          new Catalogue(new StoredDesigns(kept.stream().filter(s -> !s.equals(starter)).toList()));
      if (without.cover(starter.v(), starter.k()).blockCount()
          <= starter.filledFrom(without).blockCount()) {
        kept.remove(starter);
      }
    }
    return kept;
  }
}
