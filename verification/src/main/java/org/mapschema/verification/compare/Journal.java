package org.mapschema.verification.compare;

import com.google.common.io.CharStreams;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.AtomicFile;
import org.mapschema.instances.output.Json;

/** The rows of a comparison, each appended to a file as it finishes, so that a rerun can resume. */
public final class Journal {
  private static final String REFERENCE = "(reference)";

  private final Optional<Path> file;
  private final Map<List<String>, Row> rows = new HashMap<>();
  private final Set<List<Object>> written = new HashSet<>();
  private final Map<String, Knowledge> known = new HashMap<>();

  private Journal(Optional<Path> file) {
    this.file = file;
  }

  /** A journal that lives only as long as the process. */
  public static Journal inMemory() {
    return new Journal(Optional.empty());
  }

  /** Opens a journal, which need not exist yet. A last line that a kill cut short is dropped. */
  public static Journal open(Path file) {
    AtomicFile.requireWritable(file);
    Journal journal = new Journal(Optional.of(file));
    if (Files.exists(file) && !AtomicFile.isStream(file)) {
      String text = TextSource.of(file).read(CharStreams::toString);
      String whole = withoutCutLine(text, file);
      parse(whole, file).forEach(journal::remember);
      if (!whole.equals(text)) {
        AtomicFile.write(file, out -> out.write(whole));
      }
    }
    return journal;
  }

  /** The rows of several journals, or of saved {@code --json} outputs, as one comparison. */
  public static List<Row> merge(List<Path> files) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (Path file : files) {
      parse(withoutCutLine(TextSource.of(file).read(CharStreams::toString), file), file)
          .forEach(
              row ->
                  rows.put(List.of(row.place().name(), row.place().key(), row.algorithm()), row));
    }
    return Row.pooled(List.copyOf(rows.values())).stream()
        .filter(row -> !row.algorithm().equals(REFERENCE))
        .toList();
  }

  private static String withoutCutLine(String text, Path file) {
    int end = text.lastIndexOf('\n') + 1;
    String last = text.substring(end);
    String opening = "{\"instance\":";
    if (last.endsWith("/1\"}")) {
      return text + "\n";
    }
    if (!last.startsWith(opening) && !opening.startsWith(last)) {
      throw new InputException(file + " is not a file of comparison rows");
    }
    return text.substring(0, end);
  }

  private static List<Row> parse(String text, Path file) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank())
        .mapToObj(i -> RowJson.parse(lines.get(i), file + ", row " + (i + 1)))
        .toList();
  }

  Optional<Row> find(Row.Place place, String algorithm, String settings) {
    return Optional.ofNullable(rows.get(List.of(place.key(), algorithm, settings)));
  }

  /** The run of {@code auto} that looked for the optimum. */
  Optional<Row> findReference(Row.Place place, String settings) {
    return find(place, REFERENCE, settings);
  }

  Optional<Knowledge> knowledge(Row.Place place) {
    return Optional.ofNullable(known.get(place.key()));
  }

  void addReference(Row row) {
    add(new Row(row.place(), REFERENCE, row.settings(), row.run(), row.knowledge()));
  }

  /** Appends the row, unless it is there under the same name and place. */
  void add(Row row) {
    if (remember(row) && file.isPresent()) {
      AtomicFile.append(file.get(), out -> out.write(Json.text(RowJson.fields(row)) + "\n"));
    }
  }

  private boolean remember(Row row) {
    rows.put(List.of(row.place().key(), row.algorithm(), row.settings()), row);
    known.merge(row.place().key(), row.knowledge(), Knowledge::and);
    return written.add(
        List.of(
            row.place().index(),
            row.place().name(),
            row.place().key(),
            row.algorithm(),
            row.settings()));
  }
}
