package org.mapschema.instances.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.ToLongFunction;
import org.mapschema.core.InputException;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.output.Text;

/** Lists without sizes. Each line that is not blank is one name, whole. */
final class NameListReader {
  private NameListReader() {}

  static Sizes names(TextSource source, ReadSettings settings) {
    Line.firstRaw(source, 1).stream()
        .filter(line -> line.text().matches("(?i)\\s*(#.*|names?|ids?)\\s*"))
        .forEach(
            line ->
                settings
                    .notices()
                    .accept(
                        source.name()
                            + ", line "
                            + line.number()
                            + ": "
                            + Text.quote(line.text())
                            + " was read as a name; remove it if it is a header"));
    return read(source, settings, name -> 1)
        .reported(source.name(), "a name on each line, each of size 1", SizeUnit.UNKNOWN);
  }

  static Sizes paths(TextSource source, ReadSettings settings) {
    Omissions omissions = new Omissions();
    Sizes list =
        read(
            source,
            settings,
            name -> {
              FolderReader.noteIfPacked(name, omissions);
              return bytes(name, settings);
            });
    omissions.tell(source.name() + ": ", settings);
    return list.reported(
        source.name(), "a path on each line, with the files' sizes", SizeUnit.BYTES);
  }

  private static Sizes read(TextSource source, ReadSettings settings, ToLongFunction<String> size) {
    Sizes list = new Sizes(settings).onRepeat("list it once, or give --name-column 0 to keep both");
    Line.scanRaw(
        source,
        line -> {
          String name = Line.PADDING.trimFrom(line.text());
          try {
            list.add(size.applyAsLong(name), settings.withoutNames() ? null : name);
          } catch (InputException e) {
            throw source.error(line.number(), e.getMessage());
          }
          return true;
        });
    if (list.count() == 0) {
      throw new InputException(source.name() + " holds no names");
    }
    return list;
  }

  private static long bytes(String name, ReadSettings settings) {
    try {
      settings.sources().accept(Path.of(name));
      BasicFileAttributes file = Files.readAttributes(Path.of(name), BasicFileAttributes.class);
      if (!file.isRegularFile()) {
        throw new InputException(
            Text.quote(name) + " is not a file; list only files, as find -type f does");
      }
      return file.size();
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + Text.quote(name)
              + ": "
              + FileErrors.reason(e)
              + "; a relative path starts at the working directory",
          e);
    } catch (InvalidPathException e) {
      throw new InputException(Text.quote(name) + " is not a path", e);
    }
  }
}
