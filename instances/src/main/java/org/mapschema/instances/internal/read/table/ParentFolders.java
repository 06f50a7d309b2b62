package org.mapschema.instances.internal.read.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/**
 * Finds the rows whose path contains other rows' paths. {@code du} counts those again in their
 * folder.
 */
final class ParentFolders {
  /** What a folder itself takes, in bytes, kibibytes or blocks. */
  private static final List<BigDecimal> OWN_SIZES =
      LongStream.of(0, 4, 8, 4096).mapToObj(BigDecimal::valueOf).toList();

  /** No file system has longer ones, and the search for parents is quadratic in the length. */
  private static final int LONGEST_PATH = 4096;

  private ParentFolders() {}

  static List<Entry> without(
      List<Entry> entries, TextSource source, ReadSettings options, Omissions omissions) {
    if (entries.stream()
        .noneMatch(entry -> entry.name().contains("/") || entry.name().contains("\\"))) {
      return entries;
    }
    Set<String> paths = entries.stream().map(ParentFolders::path).collect(Collectors.toSet());
    Map<String, Entry> contents = new HashMap<>();
    entries.forEach(
        entry ->
            parent(path(entry), paths)
                .ifPresent(folder -> contents.merge(folder, entry, Entry::plus)));
    if (contents.isEmpty() && entries.stream().noneMatch(entry -> entry.name().endsWith("/"))) {
      return entries;
    }
    List<Entry> parents =
        entries.stream().filter(entry -> contents.containsKey(path(entry))).toList();
    Function<Entry, Entry> inside = parent -> requireNonNull(contents.get(path(parent)));
    List<Entry> unexplained =
        parents.stream().filter(parent -> !isExplained(parent, inside.apply(parent))).toList();
    if (!unexplained.isEmpty() && options.keepTotals().isEmpty()) {
      Entry first = unexplained.get(0);
      if (unexplained.stream()
          .allMatch(parent -> parent.value().compareTo(inside.apply(parent).value()) > 0)) {
        throw source.error(
            first.line(),
            Text.quote(first.name())
                + " contains other lines, but they make only "
                + inside.apply(first).value().toPlainString()
                + " of its "
                + first.value().toPlainString()
                + "; give --totals drop to leave such folders out, or --totals keep to count them"
                + " too, or list every file (du -a)");
      }
      parents.forEach(
          parent ->
              omissions.add(
                  parent.shown(),
                  "contains other lines' paths but is not their sum, and was kept; --totals drop"
                      + " leaves it out"));
      return entries;
    }
    Predicate<Entry> folder =
        entry ->
            contents.containsKey(path(entry))
                || (entry.name().endsWith("/") && entry.value().signum() == 0);
    entries.stream()
        .filter(folder)
        .forEach(entry -> omissions.add(entry.shown(), "was passed over as a folder"));
    return entries.stream().filter(folder.negate()).toList();
  }

  /** Whether the size is the folder's own, with or without that of its content. */
  private static boolean isExplained(Entry parent, Entry content) {
    return OWN_SIZES.stream()
            .map(own -> new Entry(0, "", new Quantity(own, false), BigDecimal.ZERO))
            .anyMatch(own -> parent.isAbout(content.plus(own)))
        || parent.value().signum() == 0
        || parent.value().compareTo(BigDecimal.valueOf(4096)) == 0;
  }

  private static String path(Entry entry) {
    String path = entry.name().replace('\\', '/');
    return path.length() > 1 && path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
  }

  /** The nearest folder above that is listed. */
  private static Optional<String> parent(String path, Set<String> listed) {
    for (int end = path.lastIndexOf('/');
        end >= 0 && path.length() > 1 && path.length() <= LONGEST_PATH;
        end = path.lastIndexOf('/', end - 1)) {
      String folder = path.substring(0, Math.max(1, end));
      if (listed.contains(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }
}
