package org.mapschema.instances.internal.read.schema;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Text;

/** Turns what a file calls its inputs, names or indices from 0 or from 1, into indices. */
final class Members {
  final TextSource source;
  final Instance instance;
  final ReadSettings options;
  final Map<String, Integer> indexOfName = new HashMap<>();

  final Omissions omissions = new Omissions();

  /** Whether the jobs may be only some of a plan, for inputs that have changed since. */
  final boolean partial;

  private final Set<String> strangers = new LinkedHashSet<>();

  private static final Pattern WHOLE_FLOAT =
      Pattern.compile("\\d{1,9}[.,]0+|\\d\\.\\d{1,20}[eE]\\+?0?\\d");

  Members(TextSource source, Instance instance, ReadSettings options, boolean partial) {
    this.partial = partial;
    this.source = source;
    this.instance = instance;
    this.options = options;
    for (int i = 0; instance.hasNames() && i < instance.inputCount(); i++) {
      indexOfName.put(instance.name(i), i);
    }
  }

  /** The same, for trying a reading out: nobody hears its notices. */
  Members onTrial() {
    return new Members(source, instance, options, partial);
  }

  /** Counts a name that the instance lacks, and returns the index that stands for none. */
  int stranger(String name) {
    strangers.add(name);
    return -1;
  }

  /** Tells what was passed over or assumed. */
  void tell() {
    omissions.tell(source.name() + ", ", options);
    tellOfStrangers(source.name(), strangers, options);
  }

  static void tellOfStrangers(String source, Set<String> strangers, ReadSettings settings) {
    if (!strangers.isEmpty()) {
      settings
          .notices()
          .accept(
              source
                  + ": "
                  + strangers.size()
                  + (strangers.size() == 1
                      ? " name is not an input's, and was"
                      : " names are not an input's, and were")
                  + " passed over; the first is "
                  + Text.quote(strangers.iterator().next()));
    }
  }

  /** The lists without the strangers in them. */
  int[][] withoutStrangers(int[][] lists) {
    return !partial
        ? lists
        : Arrays.stream(lists)
            .map(
                list ->
                    Items.renumbered(
                        list,
                        input ->
                            input < instance.inputCount()
                                ? input
                                : stranger(String.valueOf(input))))
            .toArray(int[][]::new);
  }

  /** The same for indices from 0, of which those beyond the instance are strangers. */
  int[][] withinInstance(int[][] lists) {
    return !partial
        ? lists
        : Arrays.stream(lists)
            .map(
                list ->
                    Items.renumbered(
                        list,
                        input ->
                            0 <= input && input < instance.inputCount()
                                ? input
                                : stranger(String.valueOf(input))))
            .toArray(int[][]::new);
  }

  boolean isName(String word) {
    return indexOfName.containsKey(word);
  }

  boolean isMember(String word) {
    return isName(word) || number(word) != null;
  }

  boolean areMembers(List<String> words) {
    return words.stream().allMatch(this::isMember);
  }

  /**
   * An integer, which may be printed as a float. Where 1.000 could be input 1000, it is neither.
   */
  @Nullable Integer number(String word) {
    Integer plain = Ints.tryParse(word);
    if (plain != null
        || !WHOLE_FLOAT.matcher(word).matches()
        || (instance.inputCount() >= 1000 && word.matches("\\d+[.,]000"))) {
      return plain;
    }
    return Ints.tryParse(
        new BigDecimal(word.replace(',', '.')).stripTrailingZeros().toPlainString());
  }

  Schema resolve(List<Row> rows) {
    return resolve(
        rows.stream().map(Row::cells).toList(),
        r -> source.name() + ", line " + rows.get(r).line().number() + ": ",
        true);
  }

  Schema resolve(List<List<String>> reducers, IntFunction<String> where, boolean mayBeNames) {
    boolean byName =
        mayBeNames
            && instance.hasNames()
            && options.indexBase().isEmpty()
            && ((partial
                    && reducers.stream().flatMap(List::stream).anyMatch(indexOfName::containsKey))
                || reducers.stream().flatMap(List::stream).allMatch(indexOfName::containsKey)
                || reducers.stream()
                    .flatMap(List::stream)
                    .anyMatch(member -> number(member) == null));
    int[][] lists = new int[reducers.size()][];
    for (int r = 0; r < lists.length; r++) {
      lists[r] = new int[reducers.get(r).size()];
      for (int i = 0; i < lists[r].length; i++) {
        String member = reducers.get(r).get(i);
        Integer input = byName ? indexOfName.get(member) : number(member);
        if (input == null && !(byName && partial)) {
          throw new InputException(
              where.apply(r)
                  + Text.quote(member)
                  + " is not "
                  + (byName ? "the name of an input" : "an index")
                  + (r == 0 ? "; give --schema-header yes if the first line is a header" : ""));
        }
        lists[r][i] = input == null ? stranger(member) : input;
      }
    }
    return byName ? Schema.of(withoutStrangers(lists)) : rebased(lists);
  }

  Schema rebased(int[][] lists) {
    IntSummaryStatistics range =
        Arrays.stream(lists).flatMapToInt(Arrays::stream).summaryStatistics();
    int base =
        options
            .indexBase()
            .orElseGet(() -> range.getMin() >= 1 && countsFromOne(lists, range.getMax()) ? 1 : 0);
    if (options.indexBase().isEmpty() && range.getCount() > 0 && range.getMin() >= 1) {
      omissions.add(
          "the inputs",
          "were read as counting from "
              + base
              + "; messages count from 0"
              + (partial ? ", and --index-base overrides that" : ""));
    }
    for (int[] list : lists) {
      Arrays.setAll(list, i -> list[i] - base);
    }
    return Schema.of(withinInstance(lists));
  }

  /**
   * For lists without a 0. A valid schema for all pairs names every input, so it has an m if it
   * counts from 1. One for listed pairs need not, but is rarely valid both ways.
   */
  private boolean countsFromOne(int[][] lists, int highest) {
    if (partial || highest >= instance.inputCount() || !instance.pairs().isListed()) {
      return partial ? highest == instance.inputCount() : highest >= instance.inputCount();
    }
    int[][] lowered =
        Arrays.stream(lists)
            .map(list -> Items.renumbered(list, input -> input - 1))
            .toArray(int[][]::new);
    return SchemaVerifier.verify(instance, Schema.of(lowered)).uncoveredPairs() == 0
        && SchemaVerifier.verify(instance, Schema.of(lists)).uncoveredPairs() > 0;
  }
}
