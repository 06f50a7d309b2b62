package org.mapschema.instances.internal.read.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mapschema.instances.internal.read.ListUnit;
import org.mapschema.instances.internal.read.rows.Row;

/** What the words of a heading say about its column. */
final class Headings {
  private static final String NAMES =
      "(?:file)?name|id|identifier|key|label|accession|file|path|input|chrom|sample";
  private static final Pattern SIZE =
      anyWord(
          "(?:file)?sizes?|lengths?|len|weights?|bytes|(?:datei)?gr(?:\u00f6|oe)(?:\u00df|ss)e|l\u00e4nge|taille|longueur|tama\u00f1o|longitud|tamanho|dimensione|lunghezza");
  private static final Pattern PLAIN_SIZE =
      Pattern.compile(
          "(?i)(?:(?:file|total|genome|protein|seq|sequence)["
              + " _.-]?)?(?:size|length|len|bytes)(?:[^\\p{L}].*)?");
  private static final Pattern WEIGHT = anyWord("weights?");
  private static final Pattern OF_SOMETHING_ELSE =
      anyWord(
          "molecular|mol|avg|average|mean|median|max|maximum|min|minimum|longest|n50|block|page|rank|per|class");
  private static final Pattern AMOUNT =
      anyWord("residues|aa|amino|bp|bases|nt|tokens|rows|records");
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "(?i)(?:.*[^\\p{L}])?(?:seqs?|sequences?|sequenz|peptides?)(?:[^\\p{L}]+(?:aa|nt))?[^\\p{L}]*");
  private static final Pattern NAME = anyWord(NAMES);
  private static final Pattern ONLY_A_NAME =
      Pattern.compile("(?i)" + NAMES + "|proteins?|genes?|genomes?|items?|index");
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:.*[^\\p{L}])?(?:"
              + NAMES
              + "|batch|group|lane|plate|replicate|run|version|taxid|uid|gid|index|idx|rank|no\\.?|nr\\.?|year|date|timestamp|mtime|created|modified)|row|#|unnamed:"
              + " 0");
  private static final Pattern UNIT = anyWord("units?|einheit|unit\u00e9|unidad|uom");
  private static final Pattern FINAL_UNIT =
      Pattern.compile("(?i)(?:.*[^a-z])?([kmgtp]i?b|bytes|[kmg]?bp)[^a-z]*");

  private Headings() {}

  static boolean isSize(String heading) {
    return says(SIZE, heading);
  }

  /** As in "file size (MiB)", and not as in "read length". */
  static boolean isPlainSize(String heading) {
    return says(PLAIN_SIZE, heading);
  }

  static boolean isWeight(String heading) {
    return says(WEIGHT, heading);
  }

  /** As in "mean length" or "molecular weight". */
  static boolean isSizeOfSomethingElse(String heading) {
    return says(OF_SOMETHING_ELSE, heading);
  }

  /** A count of what inputs are made of. */
  static boolean isAmount(String heading) {
    return says(AMOUNT, heading);
  }

  static boolean isSequence(String heading) {
    return says(SEQUENCE, heading);
  }

  static boolean isName(String heading) {
    return NAME.matcher(heading).matches();
  }

  static boolean isOnlyAName(String heading) {
    return says(ONLY_A_NAME, heading);
  }

  /** Whether numbers under it tell rows apart or date them, and measure nothing. */
  static boolean isLabel(String heading) {
    return says(LABEL, heading) && !isSize(heading);
  }

  static boolean isUnit(String heading) {
    return says(UNIT, heading);
  }

  /** The unit that ends the heading, as in "size (MiB)". */
  static Optional<ListUnit> unit(String heading) {
    return Stream.of(words(heading), heading)
        .map(FINAL_UNIT::matcher)
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(unit -> ListUnit.parse(unit.group(1)));
  }

  /** A row of words, of which one names the sizes. */
  static boolean isHeader(Row row) {
    return !row.hasNumber()
        && row.cells().stream().anyMatch(cell -> isSize(cell) || isSequence(cell));
  }

  private static boolean says(Pattern pattern, String heading) {
    return pattern.matcher(words(heading)).matches();
  }

  private static String words(String heading) {
    return heading.replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ");
  }

  private static Pattern anyWord(String words) {
    return Pattern.compile("(?iu)(?:.*[^\\p{L}])?(?:" + words + ")(?:[^\\p{L}].*)?");
  }
}
