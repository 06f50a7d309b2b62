package org.mapschema.core.bounds;

import com.google.common.primitives.Longs;
import java.util.List;
import org.mapschema.core.internal.instance.Copies;

/** Each copy of an input meets only as much of its partners as fits beside it. */
final class Replication implements Theorem {
  @Override
  public boolean suits(Facts facts) {
    return true;
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    long[] copies = Copies.byVolume(facts.instance);
    return facts.both(
        "replication",
        Copies.cost(facts.instance, copies),
        Longs.max(copies),
        "input i needs ceil(partners' size / (q - w_i)) copies");
  }
}
