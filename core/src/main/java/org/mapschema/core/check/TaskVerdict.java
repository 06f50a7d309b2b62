package org.mapschema.core.check;

import java.util.List;

/**
 * The verifier's answer about tasks. No pairs are counted if a list has an unknown or a repeated
 * input.
 *
 * @param cost the sum of the jobs' loads
 * @param jobCount the number of jobs
 * @param missingPairs the required pairs that are in no task
 * @param repeatedPairs those that are in more than one
 * @param unwantedPairs the pairs of tasks that are not required
 * @param overloadedJobs how many jobs exceed the capacity
 * @param faults the first fault of each kind, in words
 */
public record TaskVerdict(
    long cost,
    int jobCount,
    long missingPairs,
    long repeatedPairs,
    long unwantedPairs,
    int overloadedJobs,
    List<String> faults) {
  public TaskVerdict {
    faults = List.copyOf(faults);
  }

  public boolean valid() {
    return faults.isEmpty();
  }
}
