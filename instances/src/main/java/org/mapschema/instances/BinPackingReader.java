package org.mapschema.instances;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.Text;
import org.mapschema.instances.internal.TextSource;

/** The layouts of BPPLIB and of OR-Library's binpack files. */
final class BinPackingReader {
  private final TextSource source;
  private final Deque<Line> lines = new ArrayDeque<>();
  private int lineNumber = 1;

  private BinPackingReader(TextSource source) {
    this.source = source;
    Line.scan(source, lines::add, comment -> {});
  }

  /** Refuses a file whose leading count and capacity would pass for sizes. */
  static void refuseLookalike(TextSource source) {
    List<List<String>> head = Line.first(source, 3).stream().map(Line::words).toList();
    if (head.size() < 3
        || head.get(0).size() != 1
        || head.get(1).size() != 1
        || !Quantity.isPlain(head.get(0).get(0))) {
      return;
    }
    String format;
    if (head.get(2).size() == 3
        && TableShape.hasNumber(head.get(2))
        && !TableShape.hasNumber(head.get(1))) {
      format = "orlib";
    } else if (Quantity.isPlain(head.get(1).get(0))
        && fitsCountAndCapacity(
            source, Long.parseLong(head.get(0).get(0)), Long.parseLong(head.get(1).get(0)))) {
      format = "bpplib";
    } else {
      return;
    }
    throw source.error(
        1,
        "this looks like a bin-packing file, whose first lines are not sizes; give --format "
            + format
            + ", or --format list if they are");
  }

  private static boolean fitsCountAndCapacity(TextSource source, long count, long capacity) {
    long[] seen = {0};
    boolean[] fits = {true};
    Line.scan(
        source,
        line -> {
          List<String> words = line.words();
          String size = words.isEmpty() ? "" : words.get(0);
          fits[0] = ++seen[0] <= 2 || (Quantity.isPlain(size) && Long.parseLong(size) <= capacity);
          return fits[0] && seen[0] <= count + 2;
        },
        comment -> {});
    return fits[0] && seen[0] == count + 2;
  }

  static SizeList bpplib(TextSource source) {
    BinPackingReader reader = new BinPackingReader(source);
    return reader.whole(
        () -> {
          long count = count(reader.next(1, 1).get(0));
          return reader.list(reader.next(1, 1).get(0), count);
        });
  }

  static SizeList orlib(TextSource source, ReadOptions options) {
    BinPackingReader reader = new BinPackingReader(source);
    Map<String, SizeList> lists =
        reader.whole(
            () -> {
              Map<String, SizeList> found = new LinkedHashMap<>();
              for (long left = count(reader.next(1, 1).get(0)); left > 0; left--) {
                String name = reader.next(1, 1).get(0);
                List<String> header = reader.next(2, 3);
                found.put(name, reader.list(header.get(0), count(header.get(1))));
              }
              return found;
            });
    SizeList chosen =
        options.entry.isEmpty() && lists.size() == 1
            ? Iterables.getOnlyElement(lists.values())
            : lists.get(options.entry.orElse(""));
    if (chosen == null) {
      throw new InputException(
          source.name()
              + " holds "
              + lists.size()
              + " lists; choose one with --entry: "
              + Text.printable(String.join(", ", Iterables.limit(lists.keySet(), 40))));
    }
    return chosen;
  }

  private <T> T whole(Supplier<T> body) {
    try {
      T value = body.get();
      if (!lines.isEmpty()) {
        lineNumber = lines.element().number();
        throw new InputException("there are more lines than the file's count says");
      }
      return value;
    } catch (InputException e) {
      throw source.error(lineNumber, e.getMessage());
    }
  }

  private SizeList list(String capacity, long count) {
    SizeList list = new SizeList();
    list.capacity = Optional.of(Quantity.parse(capacity));
    for (long i = 0; i < count; i++) {
      List<String> words = next(1, 2);
      BigDecimal size = Quantity.parse(words.get(0)).value();
      long demand = words.size() == 2 ? count(words.get(1)) : 1;
      list.requireRoom(demand);
      for (long copy = 0; copy < demand; copy++) {
        list.add(size, null);
      }
    }
    return list;
  }

  private List<String> next(int leastWords, int mostWords) {
    Line line = lines.poll();
    if (line == null) {
      throw new InputException("the file ends before its count is reached");
    }
    lineNumber = line.number();
    List<String> words = line.words();
    if (words.size() < leastWords || words.size() > mostWords) {
      throw new InputException(Text.quote(line.text()) + " does not fit the layout");
    }
    return words;
  }

  private static long count(String text) {
    if (!Quantity.isPlain(text)) {
      throw new InputException(Text.quote(text) + " is not a count");
    }
    return Long.parseLong(text);
  }
}
