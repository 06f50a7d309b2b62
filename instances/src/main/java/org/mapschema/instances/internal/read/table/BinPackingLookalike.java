package org.mapschema.instances.internal.read.table;

import java.util.List;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;

/** Tells a bin-packing file from a plain list. */
final class BinPackingLookalike {
  private BinPackingLookalike() {}

  /** Refuses a file whose leading count and capacity would pass for sizes. */
  static void refuse(TextSource source) {
    List<List<String>> head =
        Line.firstRaw(source, 20).stream()
            .filter(line -> !line.text().strip().startsWith("#"))
            .limit(3)
            .map(Line::words)
            .toList();
    if (head.size() < 3
        || head.get(0).size() != 1
        || head.get(1).size() != 1
        || !Amounts.isPlain(head.get(0).get(0))) {
      return;
    }
    String format;
    if (head.get(2).size() == 3
        && head.get(2).stream().anyMatch(Amounts::isNumber)
        && head.get(1).stream().noneMatch(Amounts::isNumber)) {
      format = "orlib";
    } else if (Amounts.isPlain(head.get(1).get(0))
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
          fits[0] = ++seen[0] <= 2 || (Amounts.isPlain(size) && Long.parseLong(size) <= capacity);
          return fits[0] && seen[0] <= count + 2;
        },
        comment -> {});
    return fits[0] && seen[0] == count + 2;
  }
}
