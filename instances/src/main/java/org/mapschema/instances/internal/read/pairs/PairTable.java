package org.mapschema.instances.internal.read.pairs;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.internal.read.JsonPairs;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.PairEnds;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.SizeUnit;
import org.mapschema.instances.internal.read.Sizes;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.DelimitedText;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.internal.read.rows.RuledTable;
import org.mapschema.instances.internal.read.workbook.Workbook;
import org.mapschema.instances.output.Text;

/** A table whose first two columns name the inputs of a pair. */
public final class PairTable {
  private static final long MOST_LINES = 1_000_000_000;
  private static final Pattern JSON = Pattern.compile("\\[\\s*[\\[\\]]");

  private final TextSource source;
  private final ReadSettings settings;

  /** Without a list of sizes, the table itself names the inputs. */
  private final Optional<Instance> given;

  private final Map<String, Integer> indexOfName;
  private final Omissions omissions = new Omissions();
  private final PairEnds pairs = new PairEnds();

  private PairTable(TextSource source, Optional<Instance> given, ReadSettings settings) {
    this.source = source;
    this.settings = settings;
    this.given = given;
    indexOfName = given.map(PairEnds::indexOfName).orElseGet(LinkedHashMap::new);
    source.encodingNotice().ifPresent(settings.notices());
  }

  /** The instance with the table's pairs. */
  public static Instance read(TextSource source, Instance instance, ReadSettings settings) {
    if (isJson(source)) {
      return source.readJson(
          parser -> new JsonPairs(parser).applyTo(instance, source.name(), settings));
    }
    PairTable table = new PairTable(source, Optional.of(instance), settings);
    table.scan();
    Instance listed = table.pairs.reported(instance, source.name(), settings);
    if (!instance.hasNames() && listed.pairCount() > 0 && listed.pairs().partnerCount(0) == 0) {
      settings
          .notices()
          .accept(
              source.name()
                  + ": the inputs have no names, so its numbers were read as counting from 0");
    }
    return listed;
  }

  /** The instance of the inputs that the table names, each of size 1. */
  public static Instance read(TextSource source, Quantity capacity, ReadSettings settings) {
    if (isJson(source)) {
      throw new InputException(
          source.name() + " is a JSON list, which needs a list of sizes to go with it");
    }
    PairTable table = new PairTable(source, Optional.empty(), settings);
    table.scan();
    Sizes sizes = new Sizes(settings);
    table
        .indexOfName
        .keySet()
        .forEach(name -> sizes.add(new Quantity(BigDecimal.ONE, false), name));
    sizes.reported(source.name(), "the names in its pairs, each of size 1", SizeUnit.UNKNOWN);
    return table.pairs.reported(sizes.toA2a(capacity), source.name(), settings);
  }

  private static boolean isJson(TextSource source) {
    return !source.isZip()
        && (JSON.matcher(source.start()).lookingAt() || source.start().matches("(?s)\\{\\s*\".*"));
  }

  private void scan() {
    Rows rows = source.isZip() ? Workbook.read(source, settings, "--pairs-entry") : text();
    List<Row> sample = rows.sample();
    if (sample.isEmpty()) {
      settings.notices().accept(source.name() + " holds no pairs");
    } else if (sample.get(0).cell(0).startsWith("%")
        && !indexOfName.containsKey(sample.get(0).cell(0))) {
      throw source.error(
          sample.get(0).line().number(),
          "a line that starts with % is no pair; remove such lines, and a Matrix Market file's line"
              + " of dimensions");
    }
    boolean headed =
        !sample.isEmpty()
            && settings
                .pairsHeader()
                .orElseGet(
                    () ->
                        new PairHeader(source, sample)
                            .isPresent(given.map(unused -> indexOfName.keySet())));
    rows.scan(
        row -> {
          if (headed && row.line().number() == sample.get(0).line().number()) {
            omissions.add(row.line(), "was read as a header");
          } else {
            pairs.add(input(row, 0), input(row, 1));
          }
          return true;
        },
        omissions::add);
    omissions.tell(source.name() + ", ", settings);
  }

  private int input(Row row, int column) {
    String name = row.cell(column);
    Integer input = indexOfName.get(name);
    if (input != null) {
      return input;
    }
    if (name.isEmpty()) {
      throw source.error(
          row.line().number(), Text.quote(row.line().text()) + " does not start with two names");
    }
    if (given.isPresent()) {
      throw source.error(
          row.line().number(),
          Text.quote(name)
              + " is not the name of an input"
              + (given.get().hasNames()
                  ? ""
                  : "; they have no names, and are numbered from 0 to "
                      + (given.get().inputCount() - 1)));
    }
    indexOfName.put(name, indexOfName.size());
    return indexOfName.size() - 1;
  }

  private Rows text() {
    source.requireLimits(MOST_LINES, Line.MAX_LENGTH);
    Optional<Rows> ruled = RuledTable.of(source);
    if (ruled.isPresent()) {
      return ruled.get();
    }
    List<Line> lines = Line.first(source, Rows.SAMPLE);
    List<Character> delimiters =
        settings
            .delimiter()
            .filter(unused -> given.isEmpty())
            .map(List::of)
            .orElse(List.of('\t', ',', ';', ' ', '|'));
    char best =
        Collections.max(
            delimiters,
            Comparator.comparingLong(
                delimiter ->
                    lines.stream().filter(line -> isPair(cells(line, delimiter))).count()));
    if (given.isEmpty()
        && delimiters.size() > 1
        && (best == ',' || best == ';')
        && !lines.isEmpty()
        && lines.stream()
            .allMatch(line -> line.text().matches("[^\",;]*\\S\\s+[^\\s\",;]+[,;]\\S*"))) {
      throw source.error(
          lines.get(0).number(),
          "it is ambiguous whether blanks or '" + best + "' split the names; give --delimiter");
    }
    return (visitor, omitted) ->
        Line.scan(
            source,
            line -> visitor.test(new Row(line, cells(line, best))),
            comment -> omitted.accept(comment, DelimitedText.COMMENT));
  }

  /** Split by blanks, a name such as kb is no unit of the number before it. */
  private static List<String> cells(Line line, char delimiter) {
    return delimiter == ' ' ? line.words() : line.cells(delimiter);
  }

  private boolean isPair(List<String> cells) {
    return cells.size() > 1
        && (given.isEmpty()
            || indexOfName.containsKey(cells.get(0))
            || indexOfName.containsKey(cells.get(1)));
  }
}
