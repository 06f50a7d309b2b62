package org.mapschema.spark;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.mapschema.core.InputException;
import org.mapschema.core.Schema;

/** Reads a saved result with Spark's own Jackson, so that a job needs no second copy of it. */
final class SavedSchema {
  private static final String FORMAT = "mapschema-result/1";

  private SavedSchema() {}

  static Schema read(Path file) {
    ObjectMapper mapper =
        new ObjectMapper()
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    try {
      JsonNode result = mapper.readTree(file.toFile());
      boolean compact = result.hasNonNull("groups") && result.hasNonNull("groupedReducers");
      if (!result.path("format").asText().equals(FORMAT)
          || !(compact || result.hasNonNull("reducers"))) {
        throw new InputException(file + " is not a result with a schema, in the format " + FORMAT);
      }
      return compact
          ? Schema.grouped(
              lists(mapper, result.get("groups")), lists(mapper, result.get("groupedReducers")))
          : Schema.of(lists(mapper, result.get("reducers")));
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  private static int[][] lists(ObjectMapper mapper, JsonNode node) throws IOException {
    int[][] lists = mapper.treeToValue(node, int[][].class);
    if (Arrays.asList(lists).contains(null)) {
      throw new IOException("a list is null");
    }
    return lists;
  }
}
