package org.mapschema.instances;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.Text;
import org.mapschema.instances.internal.TextSource;

/** Reads instances and size lists from files, folders and, for {@code -}, standard input. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads a JSON instance, or any size list as an A2A instance. */
  public static Instance read(Path path, ReadOptions options) {
    if (Files.isDirectory(path)) {
      return folder(path).toA2a(options.capacityOr(Optional.empty()));
    }
    return read(TextSource.of(path), options);
  }

  static Instance read(TextSource source, ReadOptions options) {
    source.encodingNotice().ifPresent(options.notices);
    if (isJson(source, options)) {
      return InstanceJson.read(source, options);
    }
    SizeList list = readList(source, options);
    return list.toA2a(options.capacityOr(list.capacity()));
  }

  /** Reads a file with one JSON instance on each line. */
  public static List<Instance> readLines(Path path, ReadOptions options) {
    TextSource source = TextSource.of(path);
    source.requireLimits(SizeList.MAX_INPUTS, 16 * Line.MAX_LENGTH);
    List<String> lines =
        source.read(reader -> reader.lines().filter(line -> !line.isBlank()).toList());
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> InstanceJson.read(TextSource.of(path + "#" + (i + 1), lines.get(i)), options))
        .toList();
  }

  /** Reads one list of sizes. A folder gives the size in bytes of each file in and below it. */
  public static SizeList readList(Path path, ReadOptions options) {
    if (Files.isDirectory(path)) {
      return folder(path);
    }
    TextSource source = TextSource.of(path);
    source.encodingNotice().ifPresent(options.notices);
    return readList(source, options);
  }

  private static SizeList readList(TextSource source, ReadOptions options) {
    boolean guess = options.format == ReadOptions.Format.AUTO;
    if (isJson(source, options)) {
      return source.readJson(InstanceJson::list);
    }
    if (options.format == ReadOptions.Format.FASTA
        || (guess
            && (source.firstCharacter() == '>'
                || source.plainName().matches(".*\\.(fa|faa|fna|fasta)")))) {
      return FastaReader.read(source);
    }
    source.requireLimits(SizeList.MAX_INPUTS, Line.MAX_LENGTH);
    if (guess) {
      BinPackingReader.refuseLookalike(source);
    }
    return switch (options.format) {
      case BPPLIB, CSP -> BinPackingReader.bpplib(source);
      case ORLIB -> BinPackingReader.orlib(source, options);
      default -> TableReader.read(source, options);
    };
  }

  private static boolean isJson(TextSource source, ReadOptions options) {

    if (options.format != ReadOptions.Format.AUTO) {
      return options.format == ReadOptions.Format.JSON;
    }
    return source.plainName().endsWith(".json")
        || (!source.plainName().matches(".*\\.[ct]sv")
            && "{[".indexOf(source.firstCharacter()) >= 0);
  }

  private static SizeList folder(Path folder) {
    SizeList list = new SizeList();
    try {
      Path root = folder.toRealPath();
      List<String> names;
      try (Stream<Path> files = Files.walk(root)) {
        names =
            files
                .filter(Files::isRegularFile)
                .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                .filter(name -> !name.startsWith(".") && !name.contains("/."))
                .limit(SizeList.MAX_INPUTS + 1L)
                .sorted()
                .toList();
      }
      for (String name : names) {
        list.add(BigDecimal.valueOf(Files.size(root.resolve(name))), name);
      }
    } catch (UncheckedIOException e) {
      throw new InputException("cannot read all of " + folder + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new InputException("cannot read " + folder + ": " + Text.reason(e), e);
    }
    return list;
  }
}
