package org.mapschema.instances;

import java.nio.file.Path;
import org.mapschema.core.Instance;
import org.mapschema.core.Ownership;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;
import org.mapschema.instances.internal.write.JobFolder;
import org.mapschema.instances.internal.write.OwnerTable;

/** Writes a schema for those who run it: a member list for each job, and each pair's owner. */
public final class JobFiles {

  private JobFiles() {}

  /** Refuses a folder that {@link #writeJobs} could not make, or names that a line cannot hold. */
  public static void requireJobsWritable(Path folder, Instance instance) {
    JobFolder.requireWritable(folder, instance);
  }

  /**
   * Writes {@code job-0.txt} and so on, one name a line; for X2Y also {@code job-0.x.txt} and
   * {@code job-0.y.txt}. On a fleet, {@code capacities.tsv} says what each job needs. The files
   * appear together or not at all; an empty folder that exists is filled, and not replaced.
   */
  public static void writeJobs(Path folder, Instance instance, Schema schema) {
    JobFolder.write(folder, instance, schema);
  }

  /** The same for the jobs of tasks, under their numbers, with the note {@code balanced.txt}. */
  public static void writeBalancedJobs(Path folder, Instance instance, Tasks tasks) {
    JobFolder.write(folder, instance, tasks);
  }

  /** Whether {@link #writeJobs} may use this file's name. */
  public static boolean isOfJobs(Path file) {
    return JobFolder.NAMES.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Refuses a file that {@link #writeOwners} could not write. */
  public static void requireOwnersWritable(Path file, Instance instance) {
    OwnerTable.requireWritable(file, instance);
  }

  /** Writes one row for each required pair, with its owner under {@link Ownership}'s rule. */
  public static void writeOwners(Path file, Instance instance, Schema schema) {
    OwnerTable.write(file, instance, schema);
  }

  /** The same, where a pair's owner is the job with its task. */
  public static void writeBalancedOwners(Path file, Instance instance, Tasks tasks) {
    OwnerTable.write(file, instance, tasks);
  }
}
