package org.mapschema.instances.internal.read;

import com.google.common.collect.Iterables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mapschema.core.InputException;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.output.Text;

/** The layouts of BPPLIB and of OR-Library's binpack files. */
final class BinPackingReader {
  private final TextSource source;
  private final Deque<Line> lines = new ArrayDeque<>();
  private final ReadSettings options;
  private int lineNumber = 1;

  private BinPackingReader(TextSource source, ReadSettings options) {
    this.options = options;
    this.source = source;
    Line.scan(source, lines::add, comment -> {});
  }

  static Sizes bpplib(TextSource source, ReadSettings options) {
    BinPackingReader reader = new BinPackingReader(source, options);
    return reader.whole(
        () -> {
          long count = count(reader.next(1, 1).get(0));
          return reader.list(reader.next(1, 1).get(0), count);
        });
  }

  static Sizes orlib(TextSource source, ReadSettings options) {
    BinPackingReader reader = new BinPackingReader(source, options);
    Map<String, Sizes> lists =
        reader.whole(
            () -> {
              Map<String, Sizes> found = new LinkedHashMap<>();
              for (long left = count(reader.next(1, 1).get(0)); left > 0; left--) {
                String name = reader.next(1, 1).get(0);
                List<String> header = reader.next(2, 3);
                found.put(name, reader.list(header.get(0), count(header.get(1))));
              }
              return found;
            });
    Sizes chosen =
        options.entry().isEmpty() && lists.size() == 1
            ? Iterables.getOnlyElement(lists.values())
            : lists.get(options.entry().orElse(""));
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

  private Sizes list(String capacity, long count) {
    Sizes list = new Sizes(options);
    list.capacity = Optional.of(Quantity.parse(capacity));
    for (long i = 0; i < count; i++) {
      List<String> words = next(1, 2);
      Quantity size = Quantity.parse(words.get(0));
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
    if (!Amounts.isPlain(text)) {
      throw new InputException(Text.quote(text) + " is not a count");
    }
    return Long.parseLong(text);
  }
}
