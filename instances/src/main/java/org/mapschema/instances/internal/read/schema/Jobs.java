package org.mapschema.instances.internal.read.schema;

import java.util.List;
import java.util.Optional;
import org.mapschema.core.Schema;
import org.mapschema.core.Tasks;

/**
 * The jobs of a file, and what it shows of their place in their plan.
 *
 * @param source the file's name
 * @param schema the jobs, over today's inputs
 * @param numbers each job's number, ascending; empty if the file gives none
 * @param owned whether the jobs stand for the rows of a table of owners, and so for just those
 *     pairs
 * @param balanced whether their pairs were dealt out, so that the members do not show the owners
 * @param tasks the jobs' tasks, if the file has them; they too stand for just their pairs
 * @param nextNumber one more than the number of any job that the file knows of, finished or not
 */
public record Jobs(
    String source,
    Schema schema,
    List<Integer> numbers,
    boolean owned,
    boolean balanced,
    Optional<Tasks> tasks,
    int nextNumber) {
  /**
   * The owner of a pair is its first holder, so the first jobs of a plan own all that they hold.
   */
  public boolean ownAllTheyHold() {
    int count = schema.reducerCount();
    return owned
        || tasks.isPresent()
        || count == 0
        || (!balanced && numbers.size() == count && numbers.get(count - 1) == count - 1);
  }
}
