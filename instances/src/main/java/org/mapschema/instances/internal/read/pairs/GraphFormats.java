package org.mapschema.instances.internal.read.pairs;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Rows;
import org.mapschema.instances.output.Text;

/** METIS, DIMACS and Matrix Market: a line of counts, and then vertices that count from 1. */
final class GraphFormats {
  private static final Pattern DIMACS = Pattern.compile("p\\s+\\p{Alpha}+\\s+\\d+\\s+\\d+");

  private final Endpoints ends;
  private int @Nullable [] vertices;
  private long stated;
  private long found;

  /** For METIS: the numbers before a line's neighbours, and for each neighbour. */
  private int leading;

  private int step = 1;

  /** The lines since the counts that were no comments; a blank one is a vertex in METIS. */
  private int row;

  GraphFormats(Endpoints ends) {
    this.ends = ends;
  }

  /** The layout that a file states itself. */
  static Optional<ReadOptions.PairsLayout> declared(TextSource source) {
    if (source.isZip()) {
      return Optional.empty();
    }
    if (source
        .start()
        .toLowerCase(Locale.ROOT)
        .matches("(?s)%%matrixmarket\\s+matrix\\s+coordinate.*")) {
      return Optional.of(ReadOptions.PairsLayout.MATRIX);
    }
    return Line.firstRaw(source, Rows.SAMPLE).stream()
        .map(line -> line.text().strip())
        .filter(text -> !isComment(text, 'c'))
        .findFirst()
        .filter(DIMACS.asMatchPredicate())
        .map(unused -> ReadOptions.PairsLayout.DIMACS);
  }

  private static boolean isComment(String text, char mark) {
    return !text.isEmpty() && (text.charAt(0) == mark || text.charAt(0) == '#');
  }

  String metis() {
    scan(
        '%',
        words -> {
          String format = Strings.padStart(words.size() > 2 ? words.get(2) : "", 3, '0');
          if (words.size() > 4 || !format.matches("[01]{3}")) {
            throw new InputException("these are not the counts and the format of a METIS file");
          }
          leading =
              (format.charAt(0) - '0')
                  + (format.charAt(1) == '0' ? 0 : words.size() > 3 ? number(words, 3) : 1);
          step = 1 + (format.charAt(2) - '0');
          if (leading > 0) {
            ends.omissions.add("the vertices' weights", "were passed over; sizes come from a list");
          }
          start(number(words, 0), 2L * number(words, 1));
        },
        words -> {
          if (words.size() < leading || (words.size() - leading) % step != 0) {
            throw new InputException("a weight is missing");
          }
          for (int i = leading; i < words.size(); i += step) {
            add(row, number(words, i));
          }
        });
    requireCount(
        found == stated,
        stated / 2 + " edges, each to be listed at both ends, but lists " + found + " neighbours");
    return "a METIS graph";
  }

  String dimacs() {
    scan(
        'c',
        words -> {
          if (!DIMACS.matcher(String.join(" ", words)).matches()) {
            throw new InputException("a DIMACS file starts with a line such as 'p edge 5 6'");
          }
          start(number(words, 2), number(words, 3));
        },
        words -> {
          if (words.get(0).matches("[nv]")) {
            ends.omissions.add(
                "the lines about vertices", "were passed over; sizes come from a list");
          } else {
            int from = words.get(0).matches("[ea]") ? 1 : 0;
            add(number(words, from), number(words, from + 1));
          }
        });
    // Some files count an edge once and list it twice, or the reverse.
    requireCount(
        found == stated || found == 2 * stated || 2 * found == stated,
        stated + " edges, but lists " + found);
    return "a DIMACS graph";
  }

  String matrixMarket() {
    scan(
        '%',
        words -> {
          if (number(words, 0) != number(words, 1)) {
            throw new InputException(
                "the matrix is not square, so its rows and columns are not the same inputs");
          }
          start(number(words, 0), number(words, 2));
        },
        words -> {
          if (words.size() > 2 && words.stream().skip(2).allMatch(PairMatrix::isNothing)) {
            found++;
          } else {
            add(number(words, 0), number(words, 1));
          }
        });
    requireCount(found == stated, stated + " entries, but lists " + found);
    return "a Matrix Market file, with a pair for each entry that is not 0";
  }

  private void scan(char comment, Consumer<List<String>> counts, Consumer<List<String>> entry) {
    int[] last = {0};
    Line.scanRaw(
        ends.source,
        line -> {
          boolean isComment = isComment(line.text().strip(), comment);
          row += vertices == null ? 0 : line.number() - last[0] - (isComment ? 1 : 0);
          last[0] = line.number();
          try {
            if (!isComment) {
              (vertices == null ? counts : entry).accept(line.words());
            }
          } catch (InputException e) {
            throw ends.source.error(line.number(), e.getMessage());
          }
          return true;
        });
    if (vertices == null) {
      throw new InputException(ends.source.name() + " has no line of counts");
    }
  }

  private void start(int vertexCount, long entries) {
    vertices = ends.vertices(vertexCount, 1);
    stated = entries;
  }

  private void add(int a, int b) {
    int[] inputs = requireNonNull(vertices);
    if (Math.min(a, b) < 1 || Math.max(a, b) > inputs.length) {
      throw new InputException(
          "there is no vertex "
              + (Math.min(a, b) < 1 ? 0 : Math.max(a, b))
              + ", as they are numbered from 1 to "
              + inputs.length);
    }
    found++;
    ends.add(inputs[a - 1], inputs[b - 1]);
  }

  private static int number(List<String> words, int index) {
    if (index >= words.size() || !words.get(index).matches("\\d{1,9}")) {
      throw new InputException(
          Text.quote(String.join(" ", words)) + " needs a whole number as word " + (index + 1));
    }
    return Integer.parseInt(words.get(index));
  }

  private void requireCount(boolean agrees, String counts) {
    if (!agrees) {
      throw new InputException(ends.source.name() + " states " + counts + "; it may be cut short");
    }
  }
}
