package org.mapschema.instances;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.read.FolderReader;
import org.mapschema.instances.internal.read.InstanceJsonReader;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.ListFormats;
import org.mapschema.instances.internal.read.Sizes;
import org.mapschema.instances.internal.read.TextSource;

/** Reads instances and size lists from files, folders and, for {@code -}, standard input. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads a JSON instance, or any size list as an A2A instance. */
  public static Instance read(Path path, ReadOptions options) {
    options.settings().sources().accept(path);
    if (Files.isDirectory(path)) {
      return options.onFleet(
          FolderReader.read(path, options.settings()).toA2a(options.capacityOr(Optional.empty())));
    }
    return read(TextSource.of(path), options);
  }

  static Instance read(TextSource source, ReadOptions options) {
    source.encodingNotice().ifPresent(options.settings().notices());
    if (ListFormats.of(source, options.settings()) == ReadOptions.Format.JSON
        && !InstanceJsonReader.isList(source)) {
      return options.onFleet(InstanceJsonReader.read(source, options, options.settings()));
    }
    Sizes list = ListFormats.read(source, options.settings());
    return options.onFleet(list.toA2a(options.capacityOr(list.capacity())));
  }

  static Instance readJson(TextSource source, ReadOptions options) {
    return read(source, options.withFormat(ReadOptions.Format.JSON).withSummaries(summary -> {}));
  }

  /** Reads a file with one JSON instance on each line. */
  public static List<Instance> readLines(Path path, ReadOptions options) {
    TextSource source = TextSource.of(path);
    source.requireLimits(SizeList.MAX_INPUTS, 16 * Line.MAX_LENGTH);
    List<String> lines =
        source.read(reader -> reader.lines().filter(line -> !line.isBlank()).toList());
    return IntStream.range(0, lines.size())
        .mapToObj(i -> readJson(TextSource.of(path + "#" + (i + 1), lines.get(i)), options))
        .toList();
  }

  /** Reads one list of sizes. A folder gives the size in bytes of each file in and below it. */
  public static SizeList readList(Path path, ReadOptions options) {
    options.settings().sources().accept(path);
    if (Files.isDirectory(path)) {
      return new SizeList(FolderReader.read(path, options.settings()));
    }
    TextSource source = TextSource.of(path);
    source.encodingNotice().ifPresent(options.settings().notices());
    return new SizeList(ListFormats.read(source, options.settings()));
  }
}
