package org.mapschema.benchmarks.differential;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A folder of tasks, as the jobs of a {@link Campaign} would read it. */
final class TaskRun {
  /** For each job, the pairs of ids that it computes. */
  final SortedMap<Integer, List<Set<Integer>>> pairs = new TreeMap<>();

  private final Path folder;
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> table;

  TaskRun(Path folder, Project project) throws IOException {
    this.folder = folder;
    project.items.forEach(item -> ids.put(project.name(item), item.id()));
    table = Files.readAllLines(folder.resolve("tasks.tsv"));
    for (String row : Iterables.skip(table, 1)) {
      List<String> cells = Splitter.on('\t').splitToList(row);
      List<Set<Integer>> own = pairs.computeIfAbsent(job(row), unused -> new ArrayList<>());
      List<String> left = Files.readAllLines(folder.resolve(cells.get(1)));
      if (cells.size() == 2) {
        left.stream()
            .map(Splitter.on('\t')::splitToList)
            .forEach(two -> own.add(pair(two.get(0), two.get(1))));
        continue;
      }
      List<String> right = Files.readAllLines(folder.resolve(cells.get(2)));
      for (int i = 0; i < left.size(); i++) {
        for (int j = cells.get(1).equals(cells.get(2)) ? i + 1 : 0; j < right.size(); j++) {
          own.add(pair(left.get(i), right.get(j)));
        }
      }
    }
  }

  private Set<Integer> pair(String a, String b) {
    return Set.of(requireNonNull(ids.get(a)), requireNonNull(ids.get(b)));
  }

  private static int job(String row) {
    return Integer.parseInt(row.substring(0, row.indexOf('\t')));
  }

  /** Marks the failed jobs, or leaves their rows out, and returns what {@code --done} takes. */
  Path without(Set<Integer> failed, boolean byMarks) throws IOException {
    if (!byMarks) {
      return Files.write(
          folder.resolve("finished.tsv"),
          table.stream()
              .filter(row -> row.startsWith("job") || !failed.contains(job(row)))
              .toList());
    }
    for (int job : failed) {
      Files.createFile(folder.resolve("job-" + job + ".failed"));
    }
    return folder;
  }
}
