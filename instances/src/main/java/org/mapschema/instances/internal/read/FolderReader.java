package org.mapschema.instances.internal.read;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.output.Text;

/** The size in bytes of each file in and below a folder. Links are followed. */
public final class FolderReader extends SimpleFileVisitor<Path> {
  private static final Pattern PACKED =
      Pattern.compile("(?is).*\\.(?:b?gz|tgz|bz2|xz|zst|lz4|zip)");

  private final Path root;
  private final Consumer<Path> sources;
  private final SortedMap<String, Long> sizes = new TreeMap<>();
  private final Map<Object, String> seen = new HashMap<>();
  private final Omissions omissions = new Omissions();

  private FolderReader(Path root, Consumer<Path> sources) {
    this.root = root;
    this.sources = sources;
  }

  public static Sizes read(Path folder, ReadSettings settings) {
    FolderReader reader = new FolderReader(folder, settings.sources());
    try {
      Files.walkFileTree(
          folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, reader);
    } catch (IOException e) {
      throw new InputException("cannot read all of " + folder + ": " + e.getMessage(), e);
    }
    reader.omissions.tell(folder + ": ", settings);
    if (reader.sizes.isEmpty()) {
      throw new InputException(folder + " holds no files");
    }
    Sizes list = new Sizes(settings);
    reader.sizes.forEach((name, size) -> list.add(size, name));
    return list.reported(
        folder.toString(), "the files in and below it, named by their paths", SizeUnit.BYTES);
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return !folder.equals(root) && isLeftOutAsHidden(folder)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (isLeftOutAsHidden(file)) {
      return FileVisitResult.CONTINUE;
    }
    String name = name(file);
    if (!attributes.isRegularFile()) {
      omissions.add(Text.quote(name), "was passed over as a broken link or a special file");
      return FileVisitResult.CONTINUE;
    }
    if (attributes.fileKey() != null && seen.putIfAbsent(attributes.fileKey(), name) != null) {
      omissions.add(Text.quote(name), "is the same file as another, and both are inputs");
    }
    noteIfPacked(name, omissions);
    sources.accept(file);
    sizes.put(name, attributes.size());
    HeapLimit.NAMES.require(sizes.size());
    return sizes.size() > SizeList.MAX_INPUTS
        ? FileVisitResult.TERMINATE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
    if (failure instanceof FileSystemLoopException) {
      omissions.add(Text.quote(name(file)), "was passed over as a link to a folder above it");
    } else if (file.equals(root) || !isLeftOutAsHidden(file)) {
      throw failure;
    }
    return FileVisitResult.CONTINUE;
  }

  static void noteIfPacked(String name, Omissions omissions) {
    if (PACKED.matcher(name).matches()) {
      omissions.add(
          Text.quote(name),
          "counts with its packed size; list the unpacked sizes if a job holds it unpacked");
    }
  }

  private boolean isLeftOutAsHidden(Path file) {
    boolean hidden = file.getFileName().toString().startsWith(".");
    if (hidden) {
      omissions.add(Text.quote(name(file)), "was passed over as hidden");
    }
    return hidden;
  }

  private String name(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
