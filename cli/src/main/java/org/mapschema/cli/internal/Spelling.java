package org.mapschema.cli.internal;

import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * The nearest of the known words, if it is near: within a slip for every three letters, or
   * starting with it.
   */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = bare(typed);
    List<String> longer =
        known.stream().filter(each -> word.length() > 2 && bare(each).startsWith(word)).toList();
    return known.stream()
        .filter(each -> slips(word, bare(each)) <= word.length() / 3)
        .min(Comparator.comparingInt(each -> slips(word, bare(each))))
        .or(() -> longer.stream().min(Comparator.comparingInt(String::length)));
  }

  private static String bare(String word) {
    return word.replaceFirst("^-+", "").replaceFirst("(?s)=.*", "").toLowerCase(Locale.ROOT);
  }

  /** The fewest letters to add, drop, change, or swap with a neighbour. */
  private static int slips(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        slips[i][j] =
            Ints.min(
                slips[i - 1][j] + 1,
                slips[i][j - 1] + 1,
                slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1),
                swapped ? slips[i - 2][j - 2] + 1 : Integer.MAX_VALUE);
      }
    }
    return slips[a.length()][b.length()];
  }
}
