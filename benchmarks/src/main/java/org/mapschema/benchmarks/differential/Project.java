package org.mapschema.benchmarks.differential;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Problem;

/** A user's inputs and pairs as they change between runs. It shares no code with the readers. */
final class Project {
  private static final List<String> ODD_NAMES =
      List.of(
          "=a", "b c", "d,e", "#f", "g\"h", "'i", "-1", "\u03bb", "j;k", "(l)", "m:", "NA",
          "reducer", "done", "failed", "[n]", "o|p", "1.0", "q_r", "s\tt");
  private static final int LARGEST = 5;

  enum Naming {
    WORDS,
    ODD,
    NUMBERS,
    NONE,
    ONLY_X
  }

  /**
   * An input, whatever its position.
   *
   * @param id what stays the same
   * @param size its size
   * @param inX whether it is in X
   */
  record Item(int id, int size, boolean inX) {}

  final Problem problem;
  final Naming naming;
  final List<Item> items = new ArrayList<>();

  /** For listed pairs, those of ids. */
  private final Set<Set<Integer>> listed = new HashSet<>();

  private final List<String> names;
  private final boolean equalSizes;
  private final Random random;
  private int nextId;

  Project(Random random) {
    this.random = random;
    problem = List.of(Problem.values()).get(random.nextInt(3));
    naming = List.of(Naming.values()).get(random.nextInt(problem == Problem.X2Y ? 5 : 4));
    equalSizes = random.nextBoolean();
    names =
        new ArrayList<>(
            naming == Naming.ODD
                ? ODD_NAMES
                : IntStream.range(0, ODD_NAMES.size())
                    .mapToObj(i -> (naming == Naming.NUMBERS ? "" : "g") + (i + 1))
                    .toList());
    Collections.shuffle(names, random);
    add(problem == Problem.X2Y);
    add(false);
    for (int more = random.nextInt(1, 9); more > 0; more--) {
      add(problem == Problem.X2Y && random.nextBoolean());
    }
  }

  /** At the end of its side. Only its own pairs are new. */
  private void add(boolean inX) {
    Item item = new Item(nextId++, equalSizes ? LARGEST : random.nextInt(1, LARGEST + 1), inX);
    items.stream()
        .filter(other -> items.size() == 1 || random.nextBoolean())
        .forEach(other -> listed.add(Set.of(item.id, other.id)));
    items.add(inX ? xCount() : items.size(), item);
  }

  int xCount() {
    return (int) items.stream().filter(Item::inX).count();
  }

  boolean isNamed(Item item) {
    return naming != Naming.NONE && (naming != Naming.ONLY_X || item.inX);
  }

  String name(Item item) {
    return isNamed(item) ? names.get(item.id) : Integer.toString(items.indexOf(item));
  }

  /** Those that have names. */
  void reorder() {
    for (List<Item> side :
        List.of(items.subList(0, xCount()), items.subList(xCount(), items.size()))) {
      if (side.stream().allMatch(this::isNamed)) {
        Collections.shuffle(side, random);
      }
    }
  }

  void grow() {
    for (int more = random.nextInt(1, 3); more > 0; more--) {
      add(problem == Problem.X2Y && random.nextBoolean());
    }
  }

  /** Takes one input away, if names can show which, and a pair is left. */
  void shrink() {
    Item item = items.get(random.nextInt(items.size()));
    // Once it is no name, such a word would be a status.
    if ((naming == Naming.WORDS || naming == Naming.ODD)
        && !name(item).matches("done|failed")
        && required().stream().anyMatch(pair -> !pair.contains(item.id))) {
      items.remove(item);
    }
  }

  Set<Set<Integer>> required() {
    Set<Set<Integer>> required = new LinkedHashSet<>();
    for (Item a : items) {
      for (Item b : items) {
        if (a.id < b.id
            && (problem == Problem.A2A
                || (problem == Problem.X2Y
                    ? a.inX != b.inX
                    : listed.contains(Set.of(a.id, b.id))))) {
          required.add(ImmutableSet.of(a.id, b.id));
        }
      }
    }
    return required;
  }

  /** The options for a capacity or a fleet, which may differ from run to run. */
  List<String> room() {
    int capacity = LARGEST * random.nextInt(2, 5);
    return random.nextInt(5) > 0
        ? List.of("-q", "" + capacity)
        : List.of("--fleet", (capacity + LARGEST) + "x1," + capacity);
  }

  /** Writes today's lists, and returns the options that name them. */
  List<String> options(Path folder, List<String> room) throws IOException {
    List<String> options = new ArrayList<>(room);
    if (problem == Problem.X2Y) {
      options.addAll(
          List.of(
              "--x",
              list(folder.resolve("x.csv"), items.subList(0, xCount())),
              "--y",
              list(folder.resolve("y.csv"), items.subList(xCount(), items.size()))));
    } else {
      options.add(list(folder.resolve("inputs.csv"), items));
    }
    if (problem == Problem.PAIRS) {
      Stream<List<String>> rows =
          required().stream()
              .map(
                  pair ->
                      items.stream()
                          .filter(item -> pair.contains(item.id))
                          .map(this::name)
                          .toList());
      options.addAll(
          List.of(
              "--pairs",
              table(
                  folder.resolve("pairs.csv"),
                  Stream.concat(Stream.of(List.of("source", "target")), rows))));
    }

    options.addAll(List.of("--totals", "keep"));
    return options;
  }

  private String list(Path file, List<Item> side) throws IOException {
    boolean named = isNamed(side.get(0));
    return table(
        file,
        Stream.concat(
            Stream.of(named ? List.of("name", "size") : List.of("size")),
            side.stream()
                .map(
                    item ->
                        named ? List.of(name(item), "" + item.size) : List.of("" + item.size))));
  }

  static String table(Path file, Stream<List<String>> rows) throws IOException {
    return Files.write(
            file,
            rows.map(
                    row ->
                        row.stream()
                            .map(
                                cell ->
                                    cell.matches("\\w*")
                                        ? cell
                                        : '"' + cell.replace("\"", "\"\"") + '"')
                            .collect(Collectors.joining(",")))
                .toList())
        .toString();
  }
}
