package org.mapschema.core;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What each technique has done in the runs that were given this object by {@link
 * Options#withStatistics}. Any thread may use it.
 */
public final class Statistics {
  /**
   * The figures of one technique.
   *
   * @param name as in {@link Algorithm#techniques}
   * @param calls how often it ran
   * @param time the wall-clock time of those calls, with that of the techniques that they ran
   * @param improvements how often it found a better value or bound, also for a smaller instance
   *     that another technique had made
   */
  public record Entry(String name, long calls, Duration time, long improvements) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Adds these figures to those of the same name. */
  public synchronized void add(Entry entry) {
    entries.merge(
        entry.name,
        entry,
        (a, b) ->
            new Entry(
                a.name, a.calls + b.calls, a.time.plus(b.time), a.improvements + b.improvements));
  }

  /** One for each technique, also if it never ran. */
  public synchronized List<Entry> entries() {
    return List.copyOf(entries.values());
  }
}
