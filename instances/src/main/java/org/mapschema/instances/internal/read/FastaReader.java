package org.mapschema.instances.internal.read;

import java.math.BigDecimal;
import org.mapschema.core.InputException;
import org.mapschema.instances.output.Text;

/**
 * Each sequence's first word and its number of residues. A sequence may be one line of any length.
 */
final class FastaReader {
  private final TextSource source;
  private final Sizes list = new Sizes();
  private final StringBuilder header = new StringBuilder();
  private long line = 1;
  private long headerLine;
  private long residues;

  /** The first character of the current line that is not blank, or 0. */
  private char lineKind;

  private FastaReader(TextSource source) {
    this.source = source;
  }

  static Sizes read(TextSource source) {
    FastaReader fasta = new FastaReader(source);
    return source.read(
        reader -> {
          char[] buffer = new char[1 << 16];
          char previous = 0;
          for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; previous = buffer[i++]) {
              if (buffer[i] != '\n' || previous != '\r') {
                fasta.accept(buffer[i]);
              }
            }
          }
          fasta.finishSequence();
          return fasta.list;
        });
  }

  private void accept(char c) {
    if (c == '\n' || c == '\r') {
      line++;
      lineKind = 0;
    } else if (lineKind == '>') {
      if (header.append(c).length() > Line.MAX_LENGTH) {
        throw source.error(
            line, "the header is longer than the limit of " + Line.MAX_LENGTH + " characters");
      }
    } else if (lineKind == 0 && c == '>') {
      finishSequence();
      lineKind = c;
      headerLine = line;
    } else if (!Character.isWhitespace(c)) {
      lineKind = lineKind == 0 ? c : lineKind;
      if (lineKind != ';' && lineKind != '#') {
        countResidue(c);
      }
    }
  }

  /** Counts as {@code samtools faidx} does, so that a file and its index agree. */
  private void countResidue(char c) {
    if (headerLine == 0 || !(Character.isLetter(c) || c == '*' || c == '-' || c == '.')) {
      throw source.error(
          line,
          headerLine == 0
              ? "expected a FASTA header, which starts with >"
              : Text.quote(String.valueOf(c)) + " is not a residue");
    }
    residues++;
  }

  private void finishSequence() {
    if (headerLine > 0) {
      String name = header.toString().strip().replaceFirst("(?s)\\s.*", "");
      try {
        list.add(BigDecimal.valueOf(residues), name.isEmpty() ? null : name);
      } catch (InputException e) {
        throw source.error(headerLine, e.getMessage());
      }
    }
    header.setLength(0);
    residues = 0;
  }
}
