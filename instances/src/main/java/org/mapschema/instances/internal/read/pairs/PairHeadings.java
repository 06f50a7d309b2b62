package org.mapschema.instances.internal.read.pairs;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the words of two headings say about their columns. */
public final class PairHeadings {
  private static final Splitter WORDS =
      Splitter.onPattern(
              "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})")
          .omitEmptyStrings();
  private static final String ROLES =
      "source|src|from|left|first|query|bait|head|reference|ref|target|dst|dest|destination|to|right|second|subject|hit|prey|tail|match|partner|neighbou?r";
  private static final String THINGS =
      "id|name|node|vertex|gene|protein|genome|sample|input|item|record|file|interactor";
  private static final Pattern ROLE = Pattern.compile("(?:" + ROLES + ")(?:" + THINGS + ")*s?");
  private static final Pattern USUAL =
      Pattern.compile("(?:" + ROLES + "|" + THINGS + "|start|end)++s?[12ab]?");

  /**
   * The marks that tell the two of a pair apart, as in protein1 and protein2, or qseqid and sseqid.
   */
  private static final Set<String> MARKS =
      Set.of("0 1", "1 2", "a b", "l r", "x y", "i j", "u v", "q s", "q t");

  private PairHeadings() {}

  /** Whether it is made of words that usually head a column of names. */
  public static boolean isUsual(String heading) {
    return heading.length() < 60 && USUAL.matcher(String.join("", words(heading))).matches();
  }

  /** As in bait and prey, or query_id and target_id. */
  public static boolean areOpposites(String first, String second) {
    List<String> a = words(first);
    List<String> b = words(second);
    int[] differing =
        a.size() != b.size()
            ? new int[0]
            : IntStream.range(0, a.size()).filter(i -> !a.get(i).equals(b.get(i))).toArray();
    return differing.length == 1 && isRole(a.get(differing[0])) && isRole(b.get(differing[0]));
  }

  private static boolean isRole(String word) {
    return word.length() < 60 && ROLE.matcher(word).matches();
  }

  /** The text that two headings share if only a mark tells them apart, or else nothing. */
  static String stem(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int at = Strings.commonPrefix(a, b).length();
    boolean marked =
        a.length() == b.length()
            && at < a.length()
            && a.substring(at + 1).equals(b.substring(at + 1))
            && MARKS.contains(a.charAt(at) + " " + b.charAt(at));
    String stem = !marked ? "" : at > 0 ? a.substring(0, at) : a.substring(1);
    return stem.matches(".*\\p{L}.*\\p{L}.*") ? stem : "";
  }

  static boolean arePair(String first, String second) {
    return areOpposites(first, second)
        || !stem(first, second).isEmpty()
        || (first.matches("\\p{L}")
            && MARKS.contains((first + " " + second).toLowerCase(Locale.ROOT)));
  }

  private static List<String> words(String heading) {
    return WORDS.splitToStream(heading).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  /** The runs of small letters, capitals and digits that a name is made of. */
  public static String shape(String name) {
    return name.replaceAll("\\p{Lu}+", "A")
        .replaceAll("[\\p{L}&&[^A]]+", "a")
        .replaceAll("\\d\\d+", "00")
        .replaceAll("\\d", "0");
  }
}
