package org.mapschema.instances.internal.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.output.Text;

/** A JSON list of pairs of indices or of names. The inputs may come later in the document. */
final class JsonPairs {
  /** An index, or the complement of a name's number. */
  private final int[] ends;

  private final Map<String, Integer> names = new LinkedHashMap<>();

  JsonPairs(JsonParser parser) throws IOException {
    JsonReader.expect(parser, JsonToken.START_ARRAY, "a list of pairs");
    IntStream.Builder found = IntStream.builder();
    for (long count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
      HeapLimit.PAIRS.require(count);
      JsonReader.expect(parser, JsonToken.START_ARRAY, "a pair, as a list of two indices or names");
      found.add(end(parser)).add(end(parser));
      parser.nextToken();
      JsonReader.expect(parser, JsonToken.END_ARRAY, "the end of a pair, which has two inputs,");
    }
    ends = found.build().toArray();
  }

  private int end(JsonParser parser) throws IOException {
    if (parser.nextToken() == JsonToken.VALUE_STRING) {
      return ~names.computeIfAbsent(parser.getText(), unused -> names.size());
    }
    int index = InstanceJsonReader.integer(parser, "a pair's two indices or names");
    if (index < 0) {
      throw new InputException("a pair has the negative index " + index);
    }
    return index;
  }

  Instance applyTo(Instance instance, String source, ReadSettings settings) {
    Map<String, Integer> indexOfName = names.isEmpty() ? Map.of() : PairEnds.indexOfName(instance);
    int[] named =
        names.keySet().stream()
            .mapToInt(
                name ->
                    Optional.ofNullable(indexOfName.get(name))
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "a pair names "
                                        + Text.quote(name)
                                        + ", which is not the name of an input")))
            .toArray();
    PairEnds pairs = new PairEnds();
    IntUnaryOperator input =
        i -> {
          if (ends[i] >= instance.inputCount()) {
            throw new InputException(
                "a pair names input "
                    + ends[i]
                    + ", but there are "
                    + Plural.of(instance.inputCount(), "input")
                    + ", numbered from 0");
          }
          return ends[i] < 0 ? named[~ends[i]] : ends[i];
        };
    for (int i = 0; i < ends.length; i += 2) {
      pairs.add(input.applyAsInt(i), input.applyAsInt(i + 1));
    }
    return pairs.applyTo(instance, source, settings);
  }
}
