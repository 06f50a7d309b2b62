package org.mapschema.instances;

import java.nio.file.Path;
import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.core.Tasks;
import org.mapschema.instances.internal.read.schema.SchemaFormats;
import org.mapschema.instances.internal.read.schema.SchemaRole;
import org.mapschema.instances.internal.read.schema.TaskTable;
import org.mapschema.instances.internal.write.TaskFolder;

/** Writes and reads a folder of tasks: {@code tasks.tsv}, and the lists that it names. */
public final class TaskFiles {
  private TaskFiles() {}

  /** Refuses a folder that {@link #write} could not make, or names that its lists cannot hold. */
  public static void requireWritable(Path folder, Instance instance) {
    TaskFolder.requireWritable(folder, instance);
  }

  /**
   * Verifies the tasks, and writes them; for listed pairs, as a list of pairs for each job. The
   * files appear together or not at all.
   */
  public static void write(Path folder, Instance instance, Tasks tasks) {
    TaskFolder.write(folder, instance, tasks);
  }

  /** Whether {@link #write} may use this file's name. */
  public static boolean isOfTasks(Path file) {
    return TaskFolder.NAMES.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** The tasks of a folder or of its table, not verified; empty if it is something else. */
  public static Optional<Tasks> read(Path path, Instance instance, ReadOptions options) {
    return TaskTable.at(path)
        .flatMap(
            unused ->
                SchemaFormats.read(path, instance, options.settings(), SchemaRole.WHOLE).tasks());
  }
}
