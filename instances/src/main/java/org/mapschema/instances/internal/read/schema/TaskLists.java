package org.mapschema.instances.internal.read.schema;

import com.google.common.base.Splitter;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mapschema.core.InputException;
import org.mapschema.core.Tasks;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Line;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.rows.Row;
import org.mapschema.instances.internal.write.TaskFolder;
import org.mapschema.instances.output.Text;

/** The lists that a table of tasks names, each read once. */
final class TaskLists {
  private final Path folder;
  private final Members known;
  private final FormerInputs former;
  private final List<int[]> lists = new ArrayList<>();
  private final Map<Path, Integer> numbers = new HashMap<>();
  private final Map<String, BigDecimal> sizes = new HashMap<>();
  private final boolean sidesShareNames;
  private long entries;
  private int firstOfY = Integer.MAX_VALUE;

  TaskLists(Path folder, Members known) {
    this.folder = folder;
    this.known = known;
    former = new FormerInputs(known);
    former.ofTasks = true;
    sidesShareNames = SideNames.arePrefixed(known.instance.whole());
    Path inputs = folder.resolve(TaskFolder.INPUTS);
    if (Files.isRegularFile(inputs)) {
      known.options.sources().accept(inputs);
      TaskTable.table(TextSource.of(inputs)).forEachRow(this::noteInput, known::omit);
      if (firstOfY < Integer.MAX_VALUE) {
        former.wasInX(firstOfY - 1);
      }
    }
  }

  private void noteInput(Row row) {
    int position = SchemaFolder.position(row.cell(0));
    sizes.put(row.cell(0), Amounts.parse(row.cell(1), '.').value());
    if (row.cell(2).equals("x")) {
      former.wasInX(position);
    } else if (row.cell(2).equals("y")) {
      former.wasInY(position);
      firstOfY = Math.min(firstOfY, position);
    }
  }

  Tasks.Task ofLists(int job, String left, String right) {
    return new Tasks.Task(job, list(left, true), list(right, false));
  }

  /** If X and Y share names, a list is of the side on which it is first met. */
  private int list(String path, boolean onLeft) {
    return numbers.computeIfAbsent(
        existing(path),
        file ->
            add(
                SchemaFolder.names(file, known).stream()
                    .map(name -> onSide(name, onLeft))
                    .toList()));
  }

  private String onSide(String name, boolean inX) {
    return sidesShareNames && known.isName(SideNames.onSide(inX, name))
        ? SideNames.onSide(inX, name)
        : name;
  }

  /** The lines with one first input make a task. */
  List<Tasks.Task> ofPairs(int job, String path) {
    Path file = existing(path);
    ListMultimap<String, String> partners = LinkedListMultimap.create();
    TextSource source = TextSource.of(file);
    HeapLimit.OWNED_PAIRS.require(source.requireLimits(SchemaFormats.MAX_LINES, Line.MAX_LENGTH));
    Line.scanRaw(
        source,
        line -> {
          List<String> two = Splitter.on('\t').splitToList(line.text());
          if (two.size() != 2) {
            throw source.error(line.number(), "a pair is two names with a tab between them");
          }
          return partners.put(two.get(0), two.get(1));
        });
    return partners.keySet().stream()
        .map(first -> new Tasks.Task(job, add(List.of(first)), add(partners.get(first))))
        .toList();
  }

  private Path existing(String path) {
    try {
      Path file = folder.resolve(path).normalize();
      if (Files.isRegularFile(file)) {
        known.options.sources().accept(file);
        return file;
      }
    } catch (InvalidPathException e) {
      // It is reported as missing.
    }
    throw new InputException(
        "there is no list " + Text.quote(path) + "; keep the table in the folder of its lists");
  }

  private int add(List<String> names) {
    HeapLimit.INDICES.require(entries += names.size());
    lists.add(
        names.stream()
            .mapToInt(
                name ->
                    former.number(
                        new FormerInputs.Input(SchemaFolder.position(name), name, sizes.get(name))))
            .toArray());
    return lists.size() - 1;
  }

  /** The lists over today's inputs. */
  int[][] matched() {
    if (lists.isEmpty()) {
      return new int[0][];
    }
    try {
      return former
          .matched(
              lists.toArray(int[][]::new), Items.range(0, lists.size()), new int[] {lists.size()})
          .groups(known.instance);
    } catch (InputException e) {
      throw new InputException(known.source.name() + ": " + e.getMessage(), e);
    }
  }
}
