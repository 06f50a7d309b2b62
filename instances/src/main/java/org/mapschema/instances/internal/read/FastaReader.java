package org.mapschema.instances.internal.read;

import com.google.common.base.Ascii;
import org.mapschema.core.InputException;
import org.mapschema.instances.output.Text;

/**
 * Each sequence's first word and its number of residues. A sequence may be one line of any length.
 */
final class FastaReader {
  private final TextSource source;
  private final Sizes list;
  private final boolean named;
  private int empty;
  private final StringBuilder header = new StringBuilder();
  private long line = 1;
  private long headerLine;
  private long residues;

  /** The first character of the current line that is not blank, or 0. */
  private char lineKind;

  private FastaReader(TextSource source, ReadSettings settings) {
    list =
        new Sizes(settings)
            .onRepeat(
                "a name is the first word of a header, and --name-column 0 numbers the sequences"
                    + " instead");
    named = !settings.withoutNames();
    this.source = source;
  }

  static Sizes read(TextSource source, ReadSettings settings) {
    FastaReader fasta = new FastaReader(source, settings);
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
          if (fasta.list.count() == 0) {
            throw new InputException(source.name() + " holds no sequences");
          }
          if (fasta.empty > 0) {
            settings
                .notices()
                .accept(
                    source.name()
                        + ": headers without a sequence ("
                        + fasta.empty
                        + " of them) have size 0");
          }
          return fasta.list.reported(
              source.name(),
              "FASTA, with the lengths as sizes"
                  + (fasta.named ? " and each header's first word as the name" : ""),
              SizeUnit.RESIDUES);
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
    } else if (!Line.PADDING.matches(c)) {
      lineKind = lineKind == 0 ? c : lineKind;
      if (lineKind != ';' && lineKind != '#') {
        countResidue(c);
      }
    }
  }

  /** Counts as {@code samtools faidx} does, so that a file and its index agree. */
  private void countResidue(char c) {
    if (headerLine == 0
        || !(Ascii.isUpperCase(c) || Ascii.isLowerCase(c) || c == '*' || c == '-' || c == '.')) {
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
      String name = Line.PADDING.trimFrom(header).replaceFirst("(?s)[\\s\\u00a0].*", "");
      try {
        list.add(residues, name.isEmpty() || !named ? null : name);
        empty += residues == 0 ? 1 : 0;
      } catch (InputException e) {
        throw source.error(headerLine, e.getMessage());
      }
    }
    header.setLength(0);
    residues = 0;
  }
}
