package org.mapschema.instances.internal.read.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/**
 * Finds the rows that are sums of others. An input may equal such a sum by chance, so the name
 * counts too.
 */
final class Totals {
  private static final Pattern SURELY = Pattern.compile("(?i)(?:grand )?totals?:?|sum:?");
  private static final Pattern PERHAPS =
      Pattern.compile(
          "(?iu)(?:.*[^\\p{L}/])?(?:(?:sub|zwischen|gesamt)?(?:total[est]?|totaal|sum|summe|gesamt|ergebnis)|all|overall|insgesamt|somme|som+a|sum+a|razem|celkem|toplam|yhteens\u00e4|\u00f6sszesen|\u0438\u0442\u043e\u0433\u043e|\u0432\u0441\u0435\u0433\u043e|\u5408\u8ba1|\u603b\u8ba1|\u603b\u7528\u91cf|\u5408\u8a08|\ud569\uacc4|\\d+"
              + " files?)(?:[ :(].*)?|");

  /** Two small sizes add up to a third too often for that to be evidence. */
  private static final BigDecimal SMALL = BigDecimal.valueOf(100);

  private final TextSource source;
  private final ReadSettings options;
  private final Omissions omissions;

  Totals(TextSource source, ReadSettings options, Omissions omissions) {
    this.source = source;
    this.options = options;
    this.omissions = omissions;
  }

  private static boolean isTotalsName(String name) {
    return PERHAPS.matcher(name).matches();
  }

  /** With {@code foldersDropped}, a total may hold more than the rows that are left. */
  List<Entry> without(List<Entry> entries, boolean foldersDropped) {
    List<Entry> kept = new ArrayList<>();
    Entry all = Entry.NOTHING;
    Entry sinceTotal = Entry.NOTHING;
    for (Entry entry : entries) {
      boolean surely =
          kept.size() > 1
              && options.nameColumn().isEmpty()
              && SURELY.matcher(entry.name()).matches();
      boolean adds =
          kept.size() > (entry.name().isEmpty() ? 1 : 0)
              && (surely || entry.value().signum() > 0)
              && (entry.isAbout(all) || entry.isAbout(sinceTotal))
              && isTotalsName(entry.name());
      if (adds || (surely && (foldersDropped || options.keepTotals().isPresent()))) {
        omissions.add(entry.shown(), "was passed over as the total of the lines above");
        sinceTotal = Entry.NOTHING;
      } else if (surely) {
        throw source.error(
            entry.line(),
            Text.quote(entry.name())
                + " looks like a total, but the lines above add up to "
                + all.value().toPlainString()
                + "; give --totals drop, or --totals keep if it is an input");
      } else {
        kept.add(entry);
        all = all.plus(entry);
        sinceTotal = sinceTotal.plus(entry);
      }
    }
    if (kept.size() > 2 && !dropsAsSum(kept, kept.size() - 1)) {
      dropsAsSum(kept, 0);
    }
    return kept;
  }

  /** Judges a first or last row, under any name, against all the others. */
  private boolean dropsAsSum(List<Entry> entries, int index) {
    Entry entry = entries.get(index);
    List<Entry> others =
        index == 0 ? entries.subList(1, entries.size()) : entries.subList(0, index);
    Entry sum = others.stream().reduce(Entry.NOTHING, Entry::plus);
    boolean named = isTotalsName(entry.name());
    // Coarse rounding lets many a row pass for the sum, so an unknown name must come closer.
    boolean adds =
        entry.isAbout(sum)
            && (named
                || entry
                        .value()
                        .subtract(sum.value())
                        .abs()
                        .multiply(BigDecimal.valueOf(entry.size().inBytes() ? 20 : 1000))
                        .compareTo(sum.value())
                    <= 0);
    if (!adds || others.stream().filter(other -> other.value().signum() > 0).count() < 2) {
      return false;
    }
    if (named || options.keepTotals().isPresent()) {
      omissions.add(entry.shown(), "was passed over as the total of the other lines");
      entries.remove(index);
      return true;
    }
    boolean alike =
        others.stream().map(other -> pattern(other.name())).allMatch(pattern(entry.name())::equals);
    if (!alike && (others.size() > 2 || sum.value().compareTo(SMALL) >= 0)) {
      throw source.error(
          entry.line(),
          Text.quote(entry.name())
              + " equals the sum of the other lines; give --totals drop if it is their total, or"
              + " --totals keep if it is an input");
    }
    omissions.add(
        entry.shown(),
        "equals the sum of the other lines and was kept; --totals drop leaves it out");
    return false;
  }

  /**
   * What the names of one series share: an extension, the text around a number, or being one or two
   * letters.
   */
  private static String pattern(String name) {
    if (name.contains(".")) {
      return name.substring(name.lastIndexOf('.'));
    }
    return name.matches("\\p{Alpha}{1,2}") ? "" : name.replaceAll("\\d+", "0");
  }
}
