package org.mapschema.instances.internal.read.schema;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.output.Text;

/**
 * All that a file of ours says about the inputs that it was made for, and the one place where they
 * are matched to today's: by name where both have names, and otherwise by position, which the
 * sizes, the sides and the cost must bear out.
 */
final class FormerInputs {
  /** So many earlier counts of X are tried against the sizes; any further one is taken to fit. */
  private static final int MOST_TRIED = 200;

  /** A list's sizes are in bytes, or in its own unit, as the capacity is. */
  private static final List<BigDecimal> UNITS =
      Stream.of("B", "kB", "MB", "GB", "TB", "KiB", "MiB", "GiB", "TiB")
          .map(Amounts::bytesIn)
          .toList();

  /**
   * An input as the file has it.
   *
   * @param index its position then, or -1
   * @param name its name, or else its position as text
   * @param size its size, if the file says
   */
  record Input(int index, String name, @Nullable BigDecimal size) {
    boolean isNamed() {
      return !name.equals(Integer.toString(index));
    }
  }

  private final Members known;
  private final Instance today;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<Input, Integer> numbers = new HashMap<>();

  /** Whether the file has names, even if they are only numbers. */
  boolean hasNames = true;

  /** Whether the file says just which pairs its jobs computed. */
  boolean ofTasks;

  /** The least and the greatest count that X may have had. */
  private int leastX;

  private int mostX = Integer.MAX_VALUE;

  /** The cost of all its jobs, if the file is a whole result. */
  private Optional<BigDecimal> cost = Optional.empty();

  /** For each input, how many jobs hold it. */
  private long[] copies = new long[0];

  private boolean agreed;

  FormerInputs(Members known) {
    this.known = known;
    today = known.instance.whole();
  }

  void add(Input input) {
    inputs.add(input);
  }

  /** The number by which the file's jobs refer to this input. */
  int number(Input input) {
    return numbers.computeIfAbsent(
        input,
        unused -> {
          add(input);
          return inputs.size() - 1;
        });
  }

  /** Jobs that list the numbers of these inputs, end to end, as a schema of today's. */
  Schema matched(int[] members, int[] ends) {
    return matched(
        IntStream.range(0, inputs.size()).mapToObj(i -> new int[] {i}).toArray(int[][]::new),
        members,
        ends);
  }

  void wasInX(int index) {
    leastX = Math.max(leastX, index + 1);
  }

  void wasInY(int index) {
    mostX = Math.min(mostX, index);
  }

  void wasWholeAt(BigDecimal cost) {
    this.cost = Optional.of(cost);
  }

  /** Reducers over groups of the numbers of these inputs, as a schema of today's. */
  Schema matched(int[][] groups, int[] members, int[] ends) {
    Schema former = Schema.grouped(groups, members, ends);
    long[] uses = new long[groups.length];
    Arrays.stream(members).forEach(group -> uses[group]++);
    copies = new long[inputs.size()];
    for (int g = 0; g < groups.length; g++) {
      for (int input : groups[g]) {
        if (input >= 0 && input < copies.length) {
          copies[input] += uses[g];
        } else if (known.partial) {
          throw new InputException(
              "it has "
                  + Plural.of(inputs.size(), "input")
                  + ", and a reducer with input "
                  + input);
        }
      }
    }
    int[] now = places();
    // In a whole schema, an index that is out of range is for the verifier to report.
    return former.withGroups(
        today,
        group ->
            known.partial
                ? Items.renumbered(
                    group, input -> now[input] < today.inputCount() ? now[input] : -1)
                : Arrays.stream(group)
                    .map(input -> input >= 0 && input < now.length ? now[input] : outOfRange(input))
                    .toArray());
  }

  /** Whether it is a result from which no job was taken, as far as its cost shows. */
  boolean hasAllItsJobs() {
    return cost.isPresent()
        && (used().anyMatch(i -> inputs.get(i).size == null)
            ? agreed
            : cost.get()
                    .compareTo(
                        used()
                            .mapToObj(i -> formerSize(i).multiply(BigDecimal.valueOf(copies[i])))
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                == 0);
  }

  private int outOfRange(int index) {
    return index < 0 ? index : Math.max(index, today.inputCount());
  }

  private IntStream used() {
    return IntStream.range(0, inputs.size()).filter(i -> copies[i] > 0);
  }

  /** Where each input is today, or -1. */
  private int[] places() {
    boolean told =
        known.options.indexBase().isPresent()
            && !(known.options.sharedIndexBase() && known.options.indexBase().getAsInt() == 1);
    boolean named = used().anyMatch(i -> inputs.get(i).isNamed());
    boolean anyKnown = used().anyMatch(i -> byName(inputs.get(i)) >= 0);
    boolean byName =
        hasNames
            && today.hasNames()
            && (named || anyKnown)
            && !(told
                && (known.partial ? !anyKnown : used().anyMatch(i -> byName(inputs.get(i)) < 0)));
    boolean yByPosition =
        known.isYUnnamed()
            && (leastX > 0 || mostX < Integer.MAX_VALUE || !byName)
            && used()
                .noneMatch(i -> byName && inputs.get(i).index >= mostX && inputs.get(i).isNamed());
    IntFunction<int[]> withX =
        xCount ->
            inputs.stream()
                .mapToInt(
                    input ->
                        byName && (input.isNamed() || !yByPosition || input.index < xCount)
                            ? byName(input, yByPosition ? today.xCount() : today.inputCount())
                            : byPosition(input.index, xCount))
                .toArray();
    int[] now = withX.apply(formerXCount(withX, yByPosition, told));
    agreed = agrees(now);
    if (!told && !agreed) {
      disagree(now, byName && named && !yByPosition);
    } else if (!told && !byName && (named || (today.hasNames() && known.partial))) {
      known.omissions.add(
          "the inputs", "were matched by position, as either the file or the list has no names");
    }
    used()
        .filter(i -> now[i] < 0 || now[i] >= today.inputCount())
        .forEach(
            i -> {
              if (known.partial) {
                known.stranger(inputs.get(i).name);
              } else if (now[i] < 0) {
                throw new InputException(
                    Text.quote(inputs.get(i).name)
                        + " is not the name of an input; give --index-base 0 if the inputs were"
                        + " only renamed");
              }
            });
    noteOtherSides(now);
    return now;
  }

  /** From {@code named} on, what passes for the name of one of today's inputs is its position. */
  private int byName(Input input, int named) {
    int place = byName(input);
    return place < named ? place : -1;
  }

  private int byName(Input input) {
    // A table's cells lose their padding.
    if (input.index >= 0
        && input.index < today.inputCount()
        && !known.isName(input.name)
        && Line.PADDING.trimFrom(today.name(input.index)).equals(input.name)) {
      return input.index;
    }
    return known.indexOfName.getOrDefault(
        input.name,
        leastX == mostX
            ? known.indexOfName.getOrDefault(SideNames.onSide(input.index < leastX, input.name), -1)
            : -1);
  }

  private int byPosition(int index, int xCount) {
    if (today.problem() != Problem.X2Y || index < 0) {
      return index;
    }
    return index >= xCount ? index - xCount + today.xCount() : index < today.xCount() ? index : -1;
  }

  /** Y is numbered after X, so its positions mean nothing without the count of X. */
  private int formerXCount(IntFunction<int[]> withX, boolean matters, boolean told) {
    int xCount = today.xCount();
    known.sidesSettled = leastX == mostX || (told && matters);
    if (leastX == mostX && today.problem() == Problem.X2Y) {
      if (matters && leastX != xCount) {
        known.omissions.add(
            "X",
            "had "
                + Plural.of(leastX, "input")
                + " and has "
                + xCount
                + "; positions were counted from the start of each side");
      }
      return leastX;
    }
    if (!matters || !known.partial || told || leastX > mostX) {
      return xCount;
    }
    int highest = used().map(i -> inputs.get(i).index).max().orElse(0);
    int least = Math.max(Math.max(1, leastX), highest + 1 - (today.inputCount() - xCount));
    boolean mayHaveGrown =
        IntStream.range(least, (int) Math.min(xCount, mostX + 1L))
            .anyMatch(count -> count >= least + MOST_TRIED || agrees(withX.apply(count)));
    if (xCount < leastX || xCount > mostX || (mayHaveGrown && cost.isPresent())) {
      throw new InputException(
          "it was made for other counts of inputs, and does not show at which position Y began;"
              + " name the inputs, or give --index-base 0 if X has not changed");
    }
    known.sidesSettled = !mayHaveGrown;
    return xCount;
  }

  /**
   * Whether the sizes, in any one unit, or else the cost, are those of the inputs in these places.
   */
  private boolean agrees(int[] now) {
    int[] present = used().filter(i -> now[i] >= 0 && now[i] < today.inputCount()).toArray();
    int[] sized = Arrays.stream(present).filter(i -> inputs.get(i).size != null).toArray();
    if (sized.length == 0) {
      return present.length < used().count()
          || cost.map(
                  stated ->
                      stated.compareTo(
                              Arrays.stream(present)
                                  .mapToObj(
                                      i -> size(now[i]).multiply(BigDecimal.valueOf(copies[i])))
                                  .reduce(BigDecimal.ZERO, BigDecimal::add))
                          == 0)
              .orElse(true);
    }
    return UNITS.stream()
        .anyMatch(
            unit ->
                Arrays.stream(sized)
                        .allMatch(i -> formerSize(i).multiply(unit).compareTo(size(now[i])) == 0)
                    || Arrays.stream(sized)
                        .allMatch(i -> formerSize(i).compareTo(size(now[i]).multiply(unit)) == 0));
  }

  private BigDecimal size(int input) {
    return BigDecimal.valueOf(today.size(input), today.decimals());
  }

  private BigDecimal formerSize(int i) {
    return requireNonNull(inputs.get(i).size);
  }

  /** Names outlast a change of size. Positions may, but a pair is lost if they have not. */
  private void disagree(int[] now, boolean byName) {
    Optional<String> example =
        used()
            .filter(
                i ->
                    inputs.get(i).size != null
                        && now[i] >= 0
                        && now[i] < today.inputCount()
                        && formerSize(i).compareTo(size(now[i])) != 0)
            .mapToObj(
                i ->
                    "input "
                        + Text.quote(inputs.get(i).name)
                        + " had the size "
                        + formerSize(i).toPlainString()
                        + " and has "
                        + today.inUserUnit(today.size(now[i])).toPlainString())
            .findFirst();
    String evidence =
        example.orElseGet(
            () -> "its cost of " + cost.orElseThrow() + " is not that of these sizes");
    if (!byName && (known.partial || (example.isPresent() && haveMoved()))) {
      throw new InputException(
          evidence
              + ", so its indices may count other inputs; keep the old inputs first and in their"
              + " order, or give --index-base 0 if only the sizes have changed");
    }
    known.omissions.add(
        evidence + ";", "today's sizes were used" + (byName ? "" : ", by position"));
  }

  /** Whether today's list still has all the former sizes, somewhere. */
  private boolean haveMoved() {
    Multiset<BigDecimal> sizes = TreeMultiset.create();
    IntStream.range(0, today.inputCount()).forEach(input -> sizes.add(size(input)));
    return used()
        .filter(i -> inputs.get(i).size != null)
        .allMatch(i -> sizes.remove(formerSize(i)));
  }

  private void noteOtherSides(int[] now) {
    if (known.role == SchemaRole.FINISHED
        && !known.owned
        && !ofTasks
        && leastX == mostX
        && (today.problem() != Problem.X2Y
            || used()
                .anyMatch(
                    i ->
                        now[i] >= 0
                            && (inputs.get(i).index < leastX) != (now[i] < today.xCount())))) {
      known.omissions.add(
          "the jobs",
          "were made for other sides, and a pair within one side counts as done too; their table of"
              + " owners has just the pairs across");
    }
  }
}
