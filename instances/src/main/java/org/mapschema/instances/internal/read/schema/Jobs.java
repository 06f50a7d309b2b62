package org.mapschema.instances.internal.read.schema;

import java.util.List;
import org.mapschema.core.Schema;

/**
 * The jobs of a file, and what it shows of their place in their plan.
 *
 * @param source the file's name
 * @param schema the jobs, over today's inputs
 * @param numbers each job's number, ascending; empty if the file gives none
 * @param owned whether the jobs stand for the rows of a table of owners, and so for just those
 *     pairs
 */
public record Jobs(String source, Schema schema, List<Integer> numbers, boolean owned) {
  /**
   * The owner of a pair is its first holder, so the first jobs of a plan own all that they hold.
   */
  public boolean ownAllTheyHold() {
    int count = schema.reducerCount();
    return owned || count == 0 || (numbers.size() == count && numbers.get(count - 1) == count - 1);
  }
}
