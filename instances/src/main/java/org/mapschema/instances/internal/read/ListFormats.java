package org.mapschema.instances.internal.read;

import java.util.regex.Pattern;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.internal.read.table.TableReader;

/** Decides which format a file of sizes is in, and has it read. */
public final class ListFormats {
  /** A bracket opens JSON, unless it opens a date or a word, as in some listings. */
  private static final Pattern JSON_START =
      Pattern.compile("\\{|\\[(?!\\d{4}-\\d\\d-|\\p{L}[^,\\n]*\\][^\\n]*\\d)");

  private ListFormats() {}

  /**
   * The format that the user gave, or else the one that the name and the first character suggest.
   */
  public static ReadOptions.Format of(TextSource source, ReadSettings settings) {
    String name = source.plainName();
    if (settings.format() != ReadOptions.Format.AUTO) {
      return settings.format();
    }
    if (source.isZip()) {
      return ReadOptions.Format.LIST;
    }
    if (name.endsWith(".json")
        || (!name.matches(".*\\.[ct]sv") && JSON_START.matcher(source.start()).lookingAt())) {
      return ReadOptions.Format.JSON;
    }
    return source.firstCharacter() == '>' || name.matches(".*\\.(fa|faa|fna|fasta)")
        ? ReadOptions.Format.FASTA
        : ReadOptions.Format.LIST;
  }

  public static Sizes read(TextSource source, ReadSettings settings) {
    return switch (of(source, settings)) {
      case JSON -> InstanceJsonReader.bareList(source, settings);
      case FASTA -> FastaReader.read(source, settings);
      case BPPLIB, CSP ->
          BinPackingReader.bpplib(inLines(source), settings)
              .reported(source.name(), "a BPPLIB file", SizeUnit.UNKNOWN);
      case ORLIB ->
          BinPackingReader.orlib(inLines(source), settings)
              .reported(source.name(), "an OR-Library file", SizeUnit.UNKNOWN);
      case PATHS -> NameListReader.paths(inLines(source), settings);
      case NAMES -> NameListReader.names(inLines(source), settings);
      case LIST, AUTO -> TableReader.read(source.isZip() ? source : inLines(source), settings);
    };
  }

  private static TextSource inLines(TextSource source) {
    source.requireLimits(SizeList.MAX_INPUTS, Line.MAX_LENGTH);
    return source;
  }
}
