package org.mapschema.core.bounds;

import com.google.common.primitives.Longs;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.instance.Copies;
import org.mapschema.core.internal.packing.BinBounds;
import org.mapschema.core.internal.schema.Costs;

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
    long reducers = Longs.max(copies);
    for (RequiredPairs.Link link : normal.pairs().links()) {
      if (!link.isWithin()) {
        reducers =
            Longs.max(
                reducers,
                carrying(normal, copies, link.first(), link.second()),
                carrying(normal, copies, link.second(), link.first()));
      }
    }
    return facts.fromNormal(
        "replication-packing",
        Copies.cost(normal, copies),
        reducers,
        "copies from bin-packing bounds on the partners");
  }

  /** A side's copies are of use only beside a partner, which leaves less than q for them. */
  private static long carrying(
      Instance normal, long[] copies, RequiredPairs.Side side, RequiredPairs.Side partners) {
    long volume =
        side.inputs()
            .mapToLong(i -> Costs.product(copies[i], normal.size(i)))
            .reduce(0, Costs::sum);
    return BinBounds.byVolume(volume, normal.room().beside(normal.size(partners.to() - 1)));
  }
}
