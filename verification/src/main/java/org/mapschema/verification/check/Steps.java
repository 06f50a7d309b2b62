package org.mapschema.verification.check;

import static org.mapschema.verification.check.InvalidCertificateException.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/** Reads flat JSON objects one at a time. Values are integers, lists of integers, or text. */
final class Steps {
  private static final int LONGEST_LIST = 100_000;

  private final JsonParser parser;
  private final Map<String, Object> fields = new HashMap<>();
  private long count;

  Steps(JsonParser parser) {
    this.parser = parser;
  }

  /** Reads the next object's fields. It stops before a list called {@code steps}, inside it. */
  void next() throws IOException, InvalidCertificateException {
    require(
        parser.nextToken() == JsonToken.START_OBJECT, "the proof ends before every case is closed");
    count++;
    fields.clear();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken token = parser.nextToken();
      require(fields.size() < 20, "an object has too many keys");
      if (key.equals("steps") && count == 1) {
        require(token == JsonToken.START_ARRAY, "'steps' must be a list");
        fields.put(key, "");
        return;
      }
      if (token != JsonToken.VALUE_NULL) {
        fields.put(
            key,
            token == JsonToken.START_ARRAY
                ? integers()
                : token.isNumeric() ? (Object) integer() : text());
      }
    }
  }

  /** Requires the end of the steps, of the certificate and of the text. */
  void end() throws IOException, InvalidCertificateException {
    require(
        parser.nextToken() == JsonToken.END_ARRAY, "there are steps after the proof is complete");
    require(
        parser.nextToken() == JsonToken.END_OBJECT && parser.nextToken() == null,
        "'steps' must come last");
  }

  /** How many steps have been read. */
  long position() {
    return count - 1;
  }

  boolean has(String key) {
    return fields.containsKey(key);
  }

  String text(String key) {
    return String.valueOf(fields.get(key));
  }

  long number(String key, long least, long most) throws InvalidCertificateException {
    if (fields.get(key) instanceof Long value && least <= value && value <= most) {
      return value;
    }
    throw new InvalidCertificateException(
        "'" + key + "' must be an integer from " + least + " to " + most);
  }

  long[] numbers(String key) throws InvalidCertificateException {
    if (fields.get(key) instanceof long[] values) {
      return values;
    }
    throw new InvalidCertificateException("'" + key + "' must be a list of integers");
  }

  private String text() throws IOException, InvalidCertificateException {
    require(parser.currentToken().isScalarValue(), "objects do not nest");
    return parser.getText();
  }

  private long integer() throws IOException, InvalidCertificateException {
    require(parser.currentToken() == JsonToken.VALUE_NUMBER_INT, "numbers must be integers");
    return parser.getLongValue();
  }

  private long[] integers() throws IOException, InvalidCertificateException {
    LongStream.Builder values = LongStream.builder();
    for (int length = 0; parser.nextToken() != JsonToken.END_ARRAY; length++) {
      require(length < LONGEST_LIST, "a list is too long");
      values.add(integer());
    }
    return values.build().toArray();
  }
}
