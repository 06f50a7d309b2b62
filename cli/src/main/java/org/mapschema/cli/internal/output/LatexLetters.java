package org.mapschema.cli.internal.output;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Characters beyond ASCII, in what pdflatex sets with no package and its default fonts. */
final class LatexLetters {
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";

  /** From alpha to omega, with the final sigma. A single letter stands for itself. */
  private static final List<String> SMALL_GREEK =
      words(
          "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho"
              + " varsigma sigma tau upsilon varphi chi psi omega");

  private static final List<String> CAPITAL_GREEK =
      words(
          "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi"
              + " Omega");

  private static final String LETTERS =
      "\u00df\u00e6\u00c6\u0153\u0152\u00f8\u00d8\u0142\u0141\u0131\u2013\u2014\u2018\u2019\u201c\u201d\u2026";
  private static final List<String> LETTER_COMMANDS =
      words(
          "ss ae AE oe OE o O l L i textendash textemdash textquoteleft textquoteright"
              + " textquotedblleft textquotedblright dots");
  private static final String SIGNS =
      "\u00b5\u00d7\u00b1\u00b7\u2264\u2265\u2260\u2248\u2192\u221e\u221a";
  private static final List<String> SIGN_COMMANDS =
      words("mu times pm cdot le ge ne approx to infty surd");

  private LatexLetters() {}

  private static List<String> words(String text) {
    return Splitter.on(' ').splitToList(text);
  }

  /** One that those fonts lack is spelt as its code point, so that names stay apart. */
  static String of(int character) {
    if (character >= 0x3b1 && character <= 0x3c9) {
      return math(SMALL_GREEK.get(character - 0x3b1));
    }
    if (character >= 0x391 && character <= 0x3a9) {
      return math(CAPITAL_GREEK.get(character - 0x391));
    }
    if (SIGNS.indexOf(character) >= 0) {
      return math(SIGN_COMMANDS.get(SIGNS.indexOf(character)));
    }
    if (LETTERS.indexOf(character) >= 0) {
      return "{\\" + LETTER_COMMANDS.get(LETTERS.indexOf(character)) + "}";
    }
    String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
    if (parts.matches("[A-Za-z].") && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
      return "{\\"
          + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)))
          + "{"
          + (parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1))
          + "}}";
    }
    return String.format(Locale.ROOT, "(U+%04X)", character);
  }

  private static String math(String name) {
    return name.length() == 1 ? name : "$\\" + name + "$";
  }
}
