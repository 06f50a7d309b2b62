package org.mapschema.instances.internal.read.schema;

/** What a file of jobs is read as. */
public enum SchemaRole {
  /** A schema of today's inputs. */
  WHOLE,
  /** All the jobs of an earlier run, whose inputs may have changed since. */
  PLAN,
  /** Those of such jobs that finished. */
  FINISHED
}
