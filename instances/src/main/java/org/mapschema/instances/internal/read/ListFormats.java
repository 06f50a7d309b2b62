package org.mapschema.instances.internal.read;

import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.internal.read.table.TableReader;

/** Decides which format a file of sizes is in, and has it read. */
public final class ListFormats {
  private ListFormats() {}

  /**
   * The format that the user gave, or else the one that the name and the first character suggest.
   */
  public static ReadOptions.Format of(TextSource source, ReadSettings settings) {
    String name = source.plainName();
    if (settings.format() != ReadOptions.Format.AUTO) {
      return settings.format();
    }
    if (name.endsWith(".json")
        || (!name.matches(".*\\.[ct]sv") && "{[".indexOf(source.firstCharacter()) >= 0)) {
      return ReadOptions.Format.JSON;
    }
    return source.firstCharacter() == '>' || name.matches(".*\\.(fa|faa|fna|fasta)")
        ? ReadOptions.Format.FASTA
        : ReadOptions.Format.LIST;
  }

  public static Sizes read(TextSource source, ReadSettings settings) {
    return switch (of(source, settings)) {
      case JSON -> source.readJson(InstanceJsonReader::list);
      case FASTA -> FastaReader.read(source);
      case BPPLIB, CSP -> BinPackingReader.bpplib(inLines(source));
      case ORLIB -> BinPackingReader.orlib(inLines(source), settings);
      case LIST, AUTO -> TableReader.read(inLines(source), settings);
    };
  }

  private static TextSource inLines(TextSource source) {
    source.requireLimits(SizeList.MAX_INPUTS, Line.MAX_LENGTH);
    return source;
  }
}
