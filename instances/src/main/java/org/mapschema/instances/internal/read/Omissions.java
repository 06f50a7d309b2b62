package org.mapschema.instances.internal.read;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mapschema.instances.output.Text;

/** What a reader passed over or assumed, told in one line for each reason. */
public final class Omissions {
  private final Map<String, String> firstOfReason = new LinkedHashMap<>();
  private final Multiset<String> reasons = HashMultiset.create();

  public void add(String what, String reason) {
    firstOfReason.putIfAbsent(reason, what);
    reasons.add(reason);
  }

  public void add(Line line, String reason) {
    add(
        "line " + line.number() + ": " + Text.quote(line.text().strip().replace('\t', ' ')),
        reason);
  }

  public void tell(String prefix, ReadSettings settings) {
    firstOfReason.forEach(
        (reason, first) ->
            settings
                .notices()
                .accept(
                    prefix
                        + first
                        + " "
                        + reason
                        + (reasons.count(reason) > 1
                            ? " (and " + (reasons.count(reason) - 1) + " more like it)"
                            : "")));
  }

  public boolean isEmpty() {
    return reasons.isEmpty();
  }
}
