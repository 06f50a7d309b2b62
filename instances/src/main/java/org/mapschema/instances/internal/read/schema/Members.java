package org.mapschema.instances.internal.read.schema;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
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

  private static final Pattern WHOLE_FLOAT =
      Pattern.compile("\\d{1,9}[.,]0+|\\d\\.\\d{1,20}[eE]\\+?0?\\d");

  Members(TextSource source, Instance instance, ReadSettings options) {
    this.source = source;
    this.instance = instance;
    this.options = options;
    for (int i = 0; instance.hasNames() && i < instance.inputCount(); i++) {
      indexOfName.put(instance.name(i), i);
    }
  }

  /** The same, for trying a reading out: nobody hears its notices. */
  Members onTrial() {
    return new Members(source, instance, options);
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
            && (reducers.stream().flatMap(List::stream).allMatch(indexOfName::containsKey)
                || reducers.stream()
                    .flatMap(List::stream)
                    .anyMatch(member -> number(member) == null));
    int[][] lists = new int[reducers.size()][];
    for (int r = 0; r < lists.length; r++) {
      lists[r] = new int[reducers.get(r).size()];
      for (int i = 0; i < lists[r].length; i++) {
        String member = reducers.get(r).get(i);
        Integer input = byName ? indexOfName.get(member) : number(member);
        if (input == null) {
          throw new InputException(
              where.apply(r)
                  + Text.quote(member)
                  + " is not "
                  + (byName ? "the name of an input" : "an index")
                  + (r == 0 ? "; give --schema-header yes if the first line is a header" : ""));
        }
        lists[r][i] = input;
      }
    }
    return byName ? Schema.of(lists) : rebased(lists);
  }

  /** A valid schema names every input, so it has a 0 if it counts from 0 and an m if from 1. */
  Schema rebased(int[][] lists) {
    IntSummaryStatistics range =
        Arrays.stream(lists).flatMapToInt(Arrays::stream).summaryStatistics();
    int base =
        options
            .indexBase()
            .orElse(range.getMin() >= 1 && range.getMax() >= instance.inputCount() ? 1 : 0);
    if (options.indexBase().isEmpty() && range.getCount() > 0 && range.getMin() >= 1) {
      omissions.add("the inputs", "were read as counting from " + base + "; messages count from 0");
    }
    for (int[] list : lists) {
      Arrays.setAll(list, i -> list[i] - base);
    }
    return Schema.of(lists);
  }
}
