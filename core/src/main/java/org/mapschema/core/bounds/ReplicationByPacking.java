package org.mapschema.core.bounds;

import com.google.common.primitives.Longs;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.instance.Copies;

/** The reducers of an input pack its partners into the room beside it. */
final class ReplicationByPacking implements Theorem {
  @Override
  public boolean suits(Facts facts) {
    return facts.needsSearch;
  }

  @Override
  public List<Bound> bounds(Facts facts) {
    long[] copies = facts.leastCopies();
    Instance normal = facts.normal();
    return facts.fromNormal(
        "replication-packing",
        Copies.cost(normal, copies),
        Longs.max(copies),
        "copies from bin-packing bounds on the partners");
  }
}
