package org.mapschema.instances.internal.read.schema;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.workbook.Workbook;
import org.mapschema.instances.output.Text;

/** Turns what a file calls its inputs, names or indices from 0 or from 1, into indices. */
final class Members {
  final TextSource source;
  final Instance instance;
  final ReadSettings options;
  final SchemaRole role;
  final Map<String, Integer> indexOfName = new HashMap<>();
  final Omissions omissions = new Omissions();

  /** Whether the jobs may be only some of a plan, for inputs that have changed since. */
  final boolean partial;

  /** What the reader has found out besides the members; see {@link Jobs}. */
  List<Integer> jobNumbers = List.of();

  boolean owned;
  boolean balanced;
  Optional<Tasks> tasks = Optional.empty();
  int nextNumber;

  /** Whether the file has shown where its Y began. */
  boolean sidesSettled;

  private final Set<String> strangers = new LinkedHashSet<>();

  Members(TextSource source, Instance instance, ReadSettings options, SchemaRole role) {
    this.source = source;
    this.instance = instance;
    this.options = options;
    this.role = role;
    partial = role != SchemaRole.WHOLE;
    for (int i = 0; instance.hasNames() && i < instance.inputCount(); i++) {
      indexOfName.put(instance.name(i), i);
    }
    if (partial && instance.hasNames()) {
      SideNames.formerNames(instance).forEach(indexOfName::putIfAbsent);
    }
  }

  /** The same, for trying a reading out: nobody hears its notices. */
  Members onTrial() {
    return new Members(source, instance, options, role);
  }

  /** Counts a name that the instance lacks, and returns the index that stands for none. */
  int stranger(String name) {
    strangers.add(name);
    return -1;
  }

  /** Notes a line that is not read as the others are. A filter may hide the jobs that failed. */
  void omit(Line line, String reason) {
    if (role == SchemaRole.FINISHED
        && reason.equals(Workbook.HIDDEN_ROW)
        && options.keepHiddenRows().isEmpty()) {
      throw source.error(
          line.number(),
          "this row is hidden; give --hidden-rows keep if such jobs finished too, or --hidden-rows"
              + " drop");
    }
    omissions.add(line, reason);
  }

  /** The jobs, once the user has been told what was passed over or assumed. */
  Jobs reported(Schema schema) {
    int[][] groups = schema.groups(instance);
    int highest =
        !partial
            ? 0
            : Arrays.stream(Items.gather(groups, Items.sortedSet(schema.members())))
                .max()
                .orElse(-1);
    if (highest < 0 && !strangers.isEmpty()) {
      throw new InputException(
          source.name()
              + ": none of its names is an input's, such as "
              + Text.quote(strangers.iterator().next())
              + "; list each job on a line, by the names that --name-column chooses, or give"
              + " --schema-columns");
    }
    if (partial && !sidesSettled && isYUnnamed() && instance.whole().xCount() > 1) {
      noteThatXMayHaveGrown(highest);
    }
    omissions.tell(source.name() + ", ", options);
    if (!strangers.isEmpty()) {
      options
          .notices()
          .accept(
              source.name()
                  + ": "
                  + strangers.size()
                  + (strangers.size() == 1
                      ? " name is not an input's, and was"
                      : " names are not an input's, and were")
                  + " passed over; the first is "
                  + Text.quote(strangers.iterator().next()));
    }
    int count =
        owned
            ? 0
            : jobNumbers.isEmpty()
                ? schema.reducerCount()
                : jobNumbers.get(jobNumbers.size() - 1) + 1;
    return new Jobs(
        source.name(), schema, jobNumbers, owned, balanced, tasks, Math.max(nextNumber, count));
  }

  /** Inputs of Y that have no names are numbered after X, so they move if X grows. */
  void refuseFormerY(Stream<String> words) {
    int xCount = instance.whole().xCount();
    if (partial
        && isYUnnamed()
        && words
            .filter(Amounts::isPlain)
            .map(this::number)
            .anyMatch(number -> number != null && number < xCount)) {
      throw new InputException(
          source.name()
              + " has a position in Y that is now in X, so X has grown; give the result (.json) or"
              + " the folder of jobs instead, or name the inputs");
    }
  }

  private void noteThatXMayHaveGrown(int highest) {
    refuseFormerY(strangers.stream());
    int xCount = instance.whole().xCount();
    if (highest >= 0 && highest < instance.inputCount() - 1 && options.indexBase().isEmpty()) {
      omissions.add(
          "the inputs of Y",
          "were matched by position, from "
              + xCount
              + "; that is wrong if X has grown since, which a result (.json) would show");
    }
  }

  boolean isYUnnamed() {
    return instance.whole().problem() == Problem.X2Y
        && IntStream.range(
                instance.whole().xCount(), instance.hasNames() ? instance.inputCount() : 0)
            .allMatch(i -> instance.name(i).equals(Integer.toString(i)));
  }

  /** Lists of indices from 0. For earlier jobs, those outside the instance are left out. */
  int[][] withinInstance(int[][] lists) {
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

  boolean isName(String word) {
    return indexOfName.containsKey(word);
  }

  /** A name that cannot be taken for an index, a count or a score. */
  boolean isWordyName(String word) {
    return isName(word) && number(word) == null;
  }

  boolean isMember(String word) {
    return isName(word) || number(word) != null;
  }

  boolean areMembers(List<String> words) {
    return words.stream().allMatch(this::isMember);
  }

  @Nullable Integer number(String word) {
    return Amounts.index(word, instance.inputCount());
  }

  Schema resolve(List<Row> rows) {
    return resolve(
        rows.stream().map(Row::cells).toList(),
        r -> source.name() + ", line " + rows.get(r).line().number() + ": ");
  }

  Schema resolve(List<List<String>> reducers, IntFunction<String> where) {
    Supplier<Stream<String>> words = () -> reducers.stream().flatMap(List::stream);
    boolean byName =
        instance.hasNames()
            && (words.get().anyMatch(word -> number(word) == null)
                || (options.indexBase().isEmpty()
                    && (partial
                        ? words.get().anyMatch(this::isName)
                        : words.get().allMatch(this::isName))));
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
                  + (r == 0
                      ? "; put blanks between the inputs, or give --schema-header yes if the first"
                          + " line is a header"
                      : ""));
        }
        lists[r][i] = input == null ? stranger(member) : input;
      }
    }
    return byName ? Schema.of(withinInstance(lists)) : rebased(lists, false);
  }

  /** With {@code asWritten}, the lists have the very form of our own, which count from 0. */
  Schema rebased(int[][] lists, boolean asWritten) {
    IntSummaryStatistics range =
        Arrays.stream(lists).flatMapToInt(Arrays::stream).summaryStatistics();
    int base = range.getCount() == 0 ? 0 : base(lists, range, asWritten);
    if (range.getCount() > 0
        && (options.indexBase().isEmpty()
            ? range.getMin() >= 1
            : base != options.indexBase().getAsInt())) {
      omissions.add(
          "the inputs",
          "were read as counting from "
              + base
              + "; messages count from 0"
              + (range.getMin() >= 1 ? ", and --index-base overrides that" : ""));
    }
    if (partial && range.getCount() > 0 && instance.hasNames() && options.indexBase().isEmpty()) {
      omissions.add(
          "the numbers", "were read as positions in the list, which must have kept its order");
    }
    for (int[] list : lists) {
      for (int i = 0; i < list.length; i++) {
        list[i] -= base;
        if (partial && list[i] < 0) {
          stranger(String.valueOf(list[i] + base));
        }
      }
    }
    return Schema.of(withinInstance(lists));
  }

  /**
   * Numbers count from 1 only if the user says so, or if one of them needs it. Which inputs have
   * partners can raise a doubt, but never settles one.
   */
  private int base(int[][] lists, IntSummaryStatistics range, boolean asWritten) {
    OptionalInt told = options.indexBase();
    if (told.isPresent() && !(options.sharedIndexBase() && told.getAsInt() == 1)) {
      return told.getAsInt();
    }
    if (range.getMin() < 1) {
      return 0;
    }
    if (range.getMax() >= instance.inputCount()) {
      return told.isEmpty() && partial && range.getMax() > instance.inputCount() ? 0 : 1;
    }
    if (told.isPresent()
        ? asWritten && havePartners(lists, 0)
        : !havePartners(lists, 0) && havePartners(lists, 1)) {
      throw new InputException(
          source.name()
              + " has no 0 and no "
              + instance.inputCount()
              + ", so its inputs could count from 0 or from 1; give --index-base 0 or 1"
              + (told.isPresent() ? " for it, and --pairs-base 1 for the pairs" : ""));
    }
    return told.orElse(0);
  }

  private boolean havePartners(int[][] lists, int base) {
    return Arrays.stream(lists)
        .flatMapToInt(Arrays::stream)
        .allMatch(number -> instance.pairs().partnerCount(number - base) > 0);
  }
}
