package org.mapschema.instances.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;

/** Small JSON documents as maps, lists, strings and exact numbers. Large ones are streamed. */
public final class Json {
  /** The deepest nesting that any format may have. */
  public static final int MAX_DEPTH = 32;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxNumberLength(100)
                  .maxStringLength(1 << 20)
                  .build())
          .build();

  private Json() {}

  /** Reads a document, given a parser on its first token. */
  public interface Parse<T> {
    T from(JsonParser parser) throws IOException;
  }

  /** A value that writes itself, so that it need not be built in memory. */
  public interface Streamed {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Parses one whole document; any flaw becomes a message with the source and the line. */
  public static <T> T read(Reader reader, String source, Parse<T> parse) throws IOException {
    try (JsonParser parser = FACTORY.createParser(reader)) {
      try {
        if (parser.nextToken() == null) {
          throw new InputException("there is no JSON in it");
        }
        T value = parse.from(parser);
        if (parser.nextToken() != null) {
          throw new InputException("there is more text after the end of the JSON value");
        }
        return value;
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
      return read(new StringReader(text), source, Json::object);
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

  /** An object from alternating keys and values, in that order. */
  public static Map<String, @Nullable Object> of(@Nullable Object... keysAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return object;
  }

  /** The value on one line. */
  public static String text(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try {
      write(value, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes the value and a line break. */
  public static void writeLine(@Nullable Object value, Writer out) throws IOException {
    write(value, out);
    out.write('\n');
  }

  private static void write(@Nullable Object value, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(value, json);
    }
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), json);
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        write(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof int[] ints) {
      json.writeArray(ints, 0, ints.length);
    } else if (value instanceof long[] longs) {
      json.writeArray(longs, 0, longs.length);
    } else if (value instanceof Streamed streamed) {
      streamed.writeTo(json);
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }
}
