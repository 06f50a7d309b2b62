package org.mapschema.instances;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.instances.internal.Documents;
import org.mapschema.instances.internal.Json;
import org.mapschema.instances.internal.Text;
import org.mapschema.instances.internal.TextSource;

/**
 * Reads anyone's schema: a result, a JSON list of lists, a file of the La Jolla Covering
 * Repository, a table of reducer and input, or text with one reducer a line. The schema is not
 * verified here.
 */
public final class SchemaFiles {
  private static final int MAX_LINE_LENGTH = 1 << 24;
  private static final long MAX_LINES = 1_000_000_000;

  private final TextSource source;
  private final Instance instance;
  private final ReadOptions options;
  private final Map<String, Integer> indexOfName = new HashMap<>();

  private SchemaFiles(TextSource source, Instance instance, ReadOptions options) {
    this.source = source;
    this.instance = instance;
    this.options = options;
    for (int i = 0; instance.hasNames() && i < instance.inputCount(); i++) {
      indexOfName.put(instance.name(i), i);
    }
  }

  /** Reads a schema of this instance from a file; {@code -} is standard input. */
  public static Schema read(Path path, Instance instance, ReadOptions options) {
    return new SchemaFiles(TextSource.of(path), instance, options).read();
  }

  /** Parses a schema of this instance. */
  public static Schema parse(String text, Instance instance) {
    return new SchemaFiles(TextSource.of("the schema", text), instance, ReadOptions.defaults())
        .read();
  }

  private Schema read() {
    if ("{[".indexOf(source.firstCharacter()) >= 0) {
      return source.readJson(this::json);
    }
    source.requireLimits(MAX_LINES, MAX_LINE_LENGTH);
    for (Line header : Line.first(source, 1)) {
      for (char delimiter : new char[] {',', '\t', ';'}) {
        List<String> headings =
            header.cells(delimiter).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (headings.contains("reducer")
            && headings.contains("input")
            && !indexOfName.keySet().containsAll(header.cells(delimiter))) {
          return table(
              header,
              delimiter,
              headings.indexOf("reducer"),
              headings.indexOf("input"),
              headings.contains("size"));
        }
      }
    }
    return lines();
  }

  private Schema table(
      Line header, char delimiter, int reducerColumn, int inputColumn, boolean ours) {
    Map<String, List<String>> members = new LinkedHashMap<>();
    Line.scan(
        source,
        line -> {
          List<String> row = line.cells(delimiter);
          if (row.size() <= Math.max(reducerColumn, inputColumn)) {
            throw source.error(line.number(), "the reducer or the input is missing");
          }
          if (line.number() > header.number()) {
            members
                .computeIfAbsent(row.get(reducerColumn), unused -> new ArrayList<>())
                .add(row.get(inputColumn));
          }
          return true;
        },
        comment -> {});
    return resolve(
        List.copyOf(members.values()), r -> source.name() + ", reducer " + r + ": ", !ours);
  }

  private Schema lines() {
    List<List<String>> reducers = new ArrayList<>();
    List<Integer> numbers = new ArrayList<>();
    Line.scan(
        source, line -> numbers.add(line.number()) && reducers.add(members(line)), comment -> {});
    return resolve(reducers, r -> source.name() + ", line " + numbers.get(r) + ": ", true);
  }

  /** The first way of splitting the line that gives nothing but inputs. */
  private List<String> members(Line line) {
    List<String> words = line.words();
    for (char delimiter : new char[] {' ', '\t', ',', ';'}) {
      List<String> cells =
          delimiter == ' '
              ? words
              : line.cells(delimiter).stream().filter(cell -> !cell.isEmpty()).toList();
      if (cells.stream()
          .allMatch(cell -> indexOfName.containsKey(cell) || Ints.tryParse(cell) != null)) {
        return cells;
      }
    }
    return Splitter.onPattern("[\\s,;]+").omitEmptyStrings().splitToList(line.text());
  }

  private Schema resolve(
      List<List<String>> reducers, IntFunction<String> where, boolean mayBeNames) {
    boolean byName =
        mayBeNames
            && instance.hasNames()
            && options.indexBase.isEmpty()
            && (reducers.stream().flatMap(List::stream).allMatch(indexOfName::containsKey)
                || reducers.stream()
                    .flatMap(List::stream)
                    .anyMatch(member -> Ints.tryParse(member) == null));
    int[][] lists = new int[reducers.size()][];
    for (int r = 0; r < lists.length; r++) {
      lists[r] = new int[reducers.get(r).size()];
      for (int i = 0; i < lists[r].length; i++) {
        String member = reducers.get(r).get(i);
        Integer input = byName ? indexOfName.get(member) : Ints.tryParse(member);
        if (input == null) {
          throw new InputException(
              where.apply(r)
                  + Text.quote(member)
                  + " is not "
                  + (byName ? "the name of an input" : "an index"));
        }
        lists[r][i] = input;
      }
    }
    return byName ? Schema.of(lists) : rebased(lists);
  }

  /** A valid schema names every input, so it has a 0 if it counts from 0 and an m if from 1. */
  private Schema rebased(int[][] lists) {
    IntSummaryStatistics range =
        Arrays.stream(lists).flatMapToInt(Arrays::stream).summaryStatistics();
    int base =
        options.indexBase.orElse(
            range.getMin() >= 1 && range.getMax() >= instance.inputCount() ? 1 : 0);
    if (options.indexBase.isEmpty() && range.getCount() > 0 && range.getMin() >= 1) {
      options.notices.accept(
          source.name() + " was read as counting inputs from " + base + "; messages count from 0");
    }
    for (int[] list : lists) {
      Arrays.setAll(list, i -> list[i] - base);
    }
    return Schema.of(lists);
  }

  private Schema json(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      return rebased(lists(parser));
    }
    Map<String, int[][]> found = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      if (key.matches("reducers|groups|groupedReducers|C\\(.*\\)")) {
        found.put(key, lists(parser));
      } else if (key.equals("format") && !parser.getText().equals(Documents.RESULT_FORMAT)) {
        throw new InputException(
            "the format is "
                + Text.quote(parser.getText())
                + "; this release reads "
                + Documents.RESULT_FORMAT);
      } else {
        parser.skipChildren();
      }
    }
    int[][] reducers = found.get("reducers");
    int[][] groups = found.get("groups");
    int[][] grouped = found.get("groupedReducers");
    if (reducers != null && groups == null && grouped == null) {
      return options.indexBase.isPresent() ? rebased(reducers) : Schema.of(reducers);
    }
    if (reducers == null && groups != null && grouped != null) {
      return Schema.grouped(groups, grouped);
    }
    if (found.isEmpty() || reducers != null || groups != null || grouped != null) {
      throw new InputException(
          "there is no schema in it: it needs either 'reducers', or 'groups' and"
              + " 'groupedReducers'");
    }
    return design(found);
  }

  private Schema design(Map<String, int[][]> designs) {
    String prefix = "C(" + instance.inputCount() + ",";
    for (String wanted :
        options.entry.map(List::of).orElse(List.of(prefix, prefix + instance.capacity() + ",2)"))) {
      List<String> matching =
          designs.keySet().stream().filter(key -> key.startsWith(wanted)).toList();
      if (matching.size() == 1) {
        return rebased(requireNonNull(designs.get(matching.get(0))));
      }
    }
    throw new InputException(
        "no single design is on "
            + instance.inputCount()
            + " inputs; choose one with --entry: "
            + Text.printable(String.join(" ", Iterables.limit(designs.keySet(), 20))));
  }

  private int[][] lists(JsonParser parser) throws IOException {
    Json.expect(parser, JsonToken.START_ARRAY, "a list of lists");
    List<int[]> lists = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Json.expect(parser, JsonToken.START_ARRAY, "a list of inputs");
      IntStream.Builder members = IntStream.builder();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        Integer named =
            parser.currentToken() == JsonToken.VALUE_STRING
                ? indexOfName.get(parser.getText())
                : null;
        if (named == null) {
          Json.expect(parser, JsonToken.VALUE_NUMBER_INT, "an input's index or name");
        }
        members.add(named != null ? named : parser.getIntValue());
      }
      lists.add(members.build().toArray());
    }
    return lists.toArray(int[][]::new);
  }
}
