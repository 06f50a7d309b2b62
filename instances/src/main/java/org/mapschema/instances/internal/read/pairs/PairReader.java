package org.mapschema.instances.internal.read.pairs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.table.Table;

/** Reads a file of pairs in the layout that the user gives, or else as a table. */
public final class PairReader {
  private static final long MOST_LINES = 1_000_000_000;
  private static final Pattern JSON = Pattern.compile("\\[\\s*[\\[\\]]|\\{\\s*\"");

  /** A cell may list several partners, and a colon or an arrow may follow the input. */
  private static final Splitter PARTNERS =
      Splitter.onPattern("[,;]|:(?:\\s|$)|(?:^|\\s)->(?:\\s|$)").trimResults().omitEmptyStrings();

  private static final Splitter PLAIN_PARTNERS =
      Splitter.onPattern("[\\s,;|]|:(?:\\s|$)|^->$").omitEmptyStrings();

  private PairReader() {}

  /** The instance with the file's pairs. */
  public static Instance read(TextSource source, Instance instance, ReadSettings settings) {
    Endpoints ends = new Endpoints(source, Optional.of(instance), settings);
    return ends.applyTo(instance, scan(ends));
  }

  /** The instance of the inputs that the file names, each of size 1. */
  public static Instance read(TextSource source, Quantity capacity, ReadSettings settings) {
    Endpoints ends = new Endpoints(source, Optional.empty(), settings);
    String how = scan(ends);
    return ends.applyTo(ends.inputs().toA2a(capacity), how);
  }

  /** Hands on each line's pair as it stands, and keeps none. */
  public static void stream(
      TextSource source, Instance instance, ReadSettings settings, RequiredPairs.Visitor visitor) {
    Endpoints ends = new Endpoints(source, Optional.of(instance), settings);
    ends.streamTo(visitor);
    String how = scan(ends);
    ends.settleBase();
    settings.summaries().accept("read " + source.name() + ": " + how);
  }

  /** Returns how the file was read. */
  private static String scan(Endpoints ends) {
    TextSource source = ends.source;
    source.encodingNotice().ifPresent(ends.settings.notices());
    if (!source.isZip()
        && ends.settings.pairsLayout().isEmpty()
        && JSON.matcher(source.start()).lookingAt()) {
      return source.readJson(parser -> json(parser, ends));
    }
    if (!source.isZip() && ends.streams()) {
      source.requireLimits(MOST_LINES, Line.MAX_LENGTH, Long.MAX_VALUE);
    } else if (!source.isZip()
        && source.requireLimits(MOST_LINES, Line.MAX_LENGTH)
            > HeapLimit.PAIRS.most() + Rows.SAMPLE) {
      throw new InputException(source.name() + ": " + HeapLimit.PAIRS.excess());
    }
    Optional<ReadOptions.PairsLayout> declared = GraphFormats.declared(source);
    ReadOptions.PairsLayout layout =
        ends.settings.pairsLayout().or(() -> declared).orElse(ReadOptions.PairsLayout.TABLE);
    if (layout != ReadOptions.PairsLayout.TABLE && !ends.settings.pairColumns().isEmpty()) {
      throw new InputException(
          "--pair-columns is for a table, and " + source.name() + " is read as " + layout);
    }
    return switch (layout) {
      case TABLE -> new PairTable(ends).read();
      case PARTNERS -> partners(ends);
      case MATRIX ->
          declared.equals(Optional.of(layout))
              ? new GraphFormats(ends).matrixMarket()
              : new PairMatrix(ends).read();
      case METIS -> new GraphFormats(ends).metis();
      case DIMACS -> new GraphFormats(ends).dimacs();
    };
  }

  private static String json(JsonParser parser, Endpoints ends) throws IOException {
    JsonReader.expect(parser, JsonToken.START_ARRAY, "a list of pairs");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      JsonReader.expect(parser, JsonToken.START_ARRAY, "a pair, as a list of two indices or names");
      ends.add(jsonEnd(parser, ends), jsonEnd(parser, ends));
      parser.nextToken();
      if (parser.currentToken() != JsonToken.END_ARRAY) {
        throw new InputException(
            "a pair has two inputs; write anything else as a table, and " + PairColumns.WAY_OUT);
      }
    }
    return "a JSON list";
  }

  private static int jsonEnd(JsonParser parser, Endpoints ends) throws IOException {
    if (parser.nextToken() == JsonToken.VALUE_STRING) {
      return ends.input(parser.getText());
    }
    JsonReader.expect(parser, JsonToken.VALUE_NUMBER_INT, "a pair's two indices or names");
    return ends.position(parser.getIntValue());
  }

  private static String partners(Endpoints ends) {
    Rows rows = new PairRows(ends).rows;
    List<Row> sample = rows.sample();
    int first = 0;
    if (!sample.isEmpty() && new PairHeader(ends, sample).isPresent()) {
      ends.omissions.add(sample.get(first++).line(), "was read as a header");
    }
    // Where a line's first name has a blank or a bar, so may the partners.
    Splitter parts =
        sample.stream()
                .skip(first)
                .anyMatch(row -> PairColumns.SEPARATORS.matchesAnyOf(row.cell(0)))
            ? PARTNERS
            : PLAIN_PARTNERS;
    new Table(ends.source, rows, List.of(), sample.subList(first, sample.size()), 0)
        .forEachRow(
            row -> {
              List<String> words =
                  IntStream.range(0, row.width())
                      .mapToObj(row::value)
                      .flatMap(
                          cell -> ends.isKnown(cell) ? Stream.of(cell) : parts.splitToStream(cell))
                      .toList();
              if (!words.isEmpty()) {
                int input = ends.input(words.get(0));
                words.stream().skip(1).forEach(partner -> ends.add(input, ends.input(partner)));
              }
            },
            ends.omissions::add);
    return "an input and its partners on each line";
  }
}
