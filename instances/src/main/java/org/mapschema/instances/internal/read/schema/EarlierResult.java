package org.mapschema.instances.internal.read.schema;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.internal.read.JsonReader;

/**
 * A result's indices count the inputs as they were then. If the list may have changed since, its
 * names say where each input is now; and without names, its cost shows whether they have moved.
 */
final class EarlierResult {
  private final Members known;
  private final List<String> names = new ArrayList<>();
  private Optional<BigDecimal> cost = Optional.empty();
  private String reducerCount = "";
  private boolean ours;

  EarlierResult(Members known) {
    this.known = known;
  }

  /** Reads or skips one field. */
  void note(String key, JsonParser parser) throws IOException {
    ours |= key.equals("format");
    if (key.equals("names") && known.partial && parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        JsonReader.expect(parser, JsonToken.VALUE_STRING, "a name");
        names.add(parser.getText());
      }
    } else if (key.equals("cost") && parser.currentToken().isNumeric()) {
      cost = Optional.of(JsonReader.decimal(parser));
    } else if (key.equals("reducerCount") && parser.currentToken().isNumeric()) {
      reducerCount = parser.getText();
    } else {
      parser.skipChildren();
    }
  }

  boolean isOurs() {
    return ours;
  }

  /** The schema of these lists of the result's indices. */
  Schema adopted(int[][] lists, Function<int[][], Schema> schemaOf) {
    if (!known.partial) {
      return schemaOf.apply(lists);
    }
    if (!names.isEmpty() && known.instance.hasNames()) {
      return schemaOf.apply(
          Arrays.stream(lists)
              .map(list -> Items.renumbered(list, this::now))
              .toArray(int[][]::new));
    }
    int[][] kept = known.withinInstance(lists);
    Schema schema = schemaOf.apply(kept);
    boolean whole =
        Arrays.deepEquals(kept, lists)
            && reducerCount.equals(String.valueOf(schema.reducerCount()));
    if (ours && whole && cost.isPresent() && known.options.indexBase().isEmpty()) {
      BigDecimal today = known.instance.inUserUnit(schema.cost(known.instance));
      if (today.compareTo(cost.get()) != 0) {
        throw new InputException(
            "its cost is "
                + cost.get()
                + ", but "
                + today.toPlainString()
                + " with these sizes, so its indices may count other inputs; keep the old inputs"
                + " first and in their order, or give --index-base 0 if only the sizes have"
                + " changed");
      }
    }
    return schema;
  }

  private int now(int index) {
    if (index < 0 || index >= names.size()) {
      throw new InputException(
          "it has " + names.size() + " names, and a reducer with input " + index);
    }
    Integer input = known.indexOfName.get(names.get(index));
    return input != null ? input : known.stranger(names.get(index));
  }
}
