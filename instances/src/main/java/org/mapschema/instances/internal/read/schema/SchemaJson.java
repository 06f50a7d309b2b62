package org.mapschema.instances.internal.read.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Text;

/** A result, a list of lists, or a file of the La Jolla Covering Repository. */
final class SchemaJson {
  /** What an array costs besides its entries. */
  private static final int ENTRIES_FOR_A_LIST = 2;

  private final Members known;

  /** Whether an input was given by its name, so that there is no base to guess. */
  private boolean named;

  private long entries;

  SchemaJson(Members known) {
    this.known = known;
  }

  Schema read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      return blocks(lists(parser), true);
    }
    Map<String, int[][]> found = new LinkedHashMap<>();
    ResultFields fields = new ResultFields();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      if (key.matches("reducers|blocks|groups|groupedReducers|C\\(.*\\)")) {
        found.put(key, lists(parser));
      } else if (key.equals("format") && !parser.getText().equals(Documents.RESULT_FORMAT)) {
        throw new InputException(
            "the format is "
                + Text.quote(parser.getText())
                + "; this release reads "
                + Documents.RESULT_FORMAT);
      } else {
        fields.note(key, parser);
      }
    }
    if (known.role == SchemaRole.FINISHED && fields.mayMarkJobs()) {
      throw new InputException(
          "it lists the jobs' status; give --done only the finished jobs, without that list");
    }
    int[][] reducers = found.get("reducers");
    int[][] groups = found.get("groups");
    int[][] grouped = found.get("groupedReducers");
    if (reducers != null && groups == null && grouped == null) {
      if (named
          || (known.options.indexBase().isPresent()
              && !known.options.sharedIndexBase()
              && !fields.describesInputs())) {
        return blocks(reducers, false);
      }
      return flat(
          fields.matched(
              known,
              reducers,
              Items.range(0, reducers.length),
              Items.range(1, reducers.length + 1)));
    }
    if (reducers == null && groups != null && grouped != null) {
      Schema former = Schema.grouped(groups, grouped);
      return named
          ? Schema.grouped(known.withinInstance(groups), grouped)
          : fields.matched(known, groups, former.members(), former.ends());
    }
    if (found.size() == 1 && found.containsKey("blocks")) {
      return blocks(found.get("blocks"), true);
    }
    if (found.isEmpty() || reducers != null || groups != null || grouped != null) {
      throw new InputException(
          "there is no schema in it: it needs either 'reducers', or 'groups' and 'groupedReducers';"
              + " for another program's jobs, list the inputs of one reducer a line");
    }
    return design(found);
  }

  /** From a schema with one group for each reducer. */
  private Schema flat(Schema schema) {
    return Schema.of(schema.groups(known.instance));
  }

  private Schema blocks(int[][] lists, boolean mayBeMatrix) {
    if (named) {
      return Schema.of(known.withinInstance(lists));
    }
    if (!mayBeMatrix
        || Arrays.stream(lists).flatMapToInt(Arrays::stream).anyMatch(member -> member > 1)) {
      return known.rebased(lists, false);
    }
    List<Row> rows =
        Arrays.stream(lists)
            .map(
                list ->
                    new Row(
                        new Line(1, ""), Arrays.stream(list).mapToObj(Integer::toString).toList()))
            .toList();
    return new IncidenceMatrix(known).read(rows).orElseGet(() -> known.rebased(lists, false));
  }

  private Schema design(Map<String, int[][]> designs) {
    String prefix = "C(" + known.instance.inputCount() + ",";
    for (String wanted :
        known
            .options
            .entry()
            .map(List::of)
            .orElse(List.of(prefix, prefix + known.instance.capacity() + ",2)"))) {
      List<String> matching =
          designs.keySet().stream().filter(key -> key.startsWith(wanted)).toList();
      if (matching.size() == 1) {
        return known.rebased(requireNonNull(designs.get(matching.get(0))), false);
      }
    }
    throw new InputException(
        "no single design is on "
            + Plural.of(known.instance.inputCount(), "input")
            + "; choose one with --entry: "
            + Text.printable(String.join(" ", Iterables.limit(designs.keySet(), 20))));
  }

  private int[][] lists(JsonParser parser) throws IOException {
    JsonReader.expect(parser, JsonToken.START_ARRAY, "a list of lists");
    List<int[]> lists = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      JsonReader.expect(parser, JsonToken.START_ARRAY, "a list of inputs");
      IntStream.Builder members = IntStream.builder();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        HeapLimit.INDICES.require(++entries);
        members.add(member(parser));
      }
      lists.add(members.build().toArray());
      entries += ENTRIES_FOR_A_LIST;
    }
    return lists.toArray(int[][]::new);
  }

  private int member(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_STRING
        && (known.isName(parser.getText()) || (known.partial && known.instance.hasNames()))) {
      named = true;
      Integer input = known.indexOfName.get(parser.getText());
      return input != null ? input : known.stranger(parser.getText());
    }
    JsonReader.expect(parser, JsonToken.VALUE_NUMBER_INT, "an input's index or name");
    return parser.getIntValue();
  }
}
