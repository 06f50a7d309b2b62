package org.mapschema.instances.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.output.Text;

/** Small JSON documents as maps, lists, strings and exact numbers. Large ones are streamed. */
public final class JsonReader {
  /** The deepest nesting that any format may have. */
  public static final int MAX_DEPTH = 32;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxNumberLength(100)
                  .maxStringLength(1 << 20)
                  .build())
          .build();

  private JsonReader() {}

  /** Reads a document, given a parser on its first token. */
  public interface Parse<T> {
    T from(JsonParser parser) throws IOException;
  }

  /** Parses one whole document; any flaw becomes a message with the source and the line. */
  public static <T> T read(Reader reader, String source, Parse<T> parse) throws IOException {
    return peek(
        reader,
        source,
        parser -> {
          T value = parse.from(parser);
          if (parser.nextToken() != null) {
            throw new InputException("there is more text after the end of the JSON value");
          }
          return value;
        });
  }

  /** The same for as much of its start as {@code parse} reads. */
  public static <T> T peek(Reader reader, String source, Parse<T> parse) throws IOException {
    try (JsonParser parser = FACTORY.createParser(reader)) {
      try {
        if (parser.nextToken() == null) {
          throw new InputException("there is no JSON in it");
        }
        return parse.from(parser);
      } catch (JsonProcessingException e) {
        String cause =
            e.getOriginalMessage()
                .replaceAll(
                    "(?s)(,? \\(?(start marker|for \\w+ starting|from `)|: enable `|\\n).*", "");
        throw new InputException(
            source + ", line " + parser.currentLocation().getLineNr() + ": bad JSON: " + cause, e);
      } catch (InputException e) {
        throw new InputException(
            source + ", line " + parser.currentLocation().getLineNr() + ": " + e.getMessage(), e);
      }
    }
  }

  /** Parses an object that is held in a string. */
  public static Map<String, @Nullable Object> object(String text, String source) {
    try {
      return read(new StringReader(text), source, JsonReader::object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
    expect(parser, JsonToken.START_OBJECT, "an object");
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      object.put(key, value(parser));
    }
    return object;
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(parser));
        }
        yield list;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> decimal(parser);
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      default -> parser.getText();
    };
  }

  /** The current number, exactly. */
  public static BigDecimal decimal(JsonParser parser) throws IOException {
    try {
      return parser.getDecimalValue();
    } catch (NumberFormatException e) {
      throw new InputException("the exponent of " + parser.getText() + " is beyond the limit", e);
    }
  }

  /** Fails unless the parser is on this token. */
  public static void expect(JsonParser parser, JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw new InputException(
          "expected " + what + " but found " + Text.quote(String.valueOf(parser.getText())));
    }
  }
}
