package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.Codec;
import org.mapschema.spark.internal.codec.ObjectCodec;
import org.mapschema.spark.internal.plan.Layout;
import scala.Tuple2;

/**
 * The reduce side. It decodes one reducer, or one small key, at a time, and passes on those that
 * own a pair.
 */
final class ShuffleDecoder extends AbstractIterator<Gathering> {
  private record Arrival(Object rank, boolean inY, @Nullable Object record) {}

  private record Numbered(int number, ByteBuffer bytes) {}

  private final PeekingIterator<Tuple2<Long, byte[]>> blocks;
  private final Keys keys;
  private final Routes routes;
  private final Codec xCodec;
  private final Codec yCodec;
  private final ObjectCodec objects = new ObjectCodec();
  private final Deque<Gathering> ready = new ArrayDeque<>();
  private final int[] keysOfLanes;
  private long reducersDue;
  private @Nullable Lane lane;
  private long laneAddress;
  private ByteBuffer streamedBlock = ByteBuffer.allocate(0);

  /** The blocks must come sorted by address. {@code codecs} has one for each side. */
  ShuffleDecoder(
      int task,
      Iterator<Tuple2<Long, byte[]>> blocks,
      Keys keys,
      Routes routes,
      List<Codec.Factory> codecs) {
    this.blocks = Iterators.peekingIterator(blocks);
    this.keys = keys;
    this.routes = routes;
    keysOfLanes = keys.keysOfLanes();
    xCodec = codecs.get(0).open();
    yCodec = codecs.get(codecs.size() - 1).open();
    reducersDue =
        IntStream.range(0, routes.layout().reducerCount())
            .filter(
                reducer ->
                    routes.tasks().ofReducer()[reducer] == task
                        && routes.layout().groupsOf(reducer).length > 0)
            .count();
  }

  @Override
  protected @Nullable Gathering computeNext() {
    while (ready.isEmpty() && (streamedBlock.hasRemaining() || blocks.hasNext())) {
      if (streamedBlock.hasRemaining()) {
        ready.add(requireNonNull(lane).meet(streamedBlock));
      } else {
        takeNextAddress();
      }
      ready.removeIf(gathering -> !gathering.ownsAny());
    }
    if (ready.isEmpty() && reducersDue != 0) {
      throw Numbering.changed("the dataset");
    }
    return ready.isEmpty() ? endOfData() : ready.remove();
  }

  private void takeNextAddress() {
    long address = requireNonNull(blocks.peek())._1();
    OptionalInt reducer = Routes.reducerAt(address);
    if (reducer.isPresent() && Routes.isStreamed(address)) {
      if (lane == null || laneAddress + 1 != address) {
        throw Numbering.changed("the dataset");
      }
      streamedBlock = ByteBuffer.wrap(requireNonNull(blocks.next())._2());
      return;
    }
    lane = null;
    List<ByteBuffer> arrived = new ArrayList<>();
    while (blocks.hasNext() && requireNonNull(blocks.peek())._1() == address) {
      arrived.add(ByteBuffer.wrap(requireNonNull(blocks.next())._2()));
    }
    if (reducer.isEmpty()) {
      addSmallKeys(arrived);
    } else if (reducer.getAsInt() < routes.layout().reducerCount()) {
      ready.add(planned(reducer.getAsInt(), arrived));
    } else {
      int key = keysOfLanes[reducer.getAsInt() - routes.layout().reducerCount()];
      lane = new Lane(keys.keyAt(key, objects), keys.streaming(key), arrived, xCodec, yCodec);
      laneAddress = address;
    }
  }

  private Gathering planned(int reducer, List<ByteBuffer> arrived) {
    reducersDue--;
    List<Numbered> members = new ArrayList<>();
    for (ByteBuffer block : arrived) {
      while (block.hasRemaining()) {
        members.add(new Numbered(block.getInt(), Bytes.next(block)));
      }
    }
    members.sort(Comparator.comparingInt(Numbered::number));
    Layout layout = routes.layout();
    if (members.size() != layout.recordsIn(reducer)
        || IntStream.range(1, members.size())
            .anyMatch(i -> members.get(i - 1).number == members.get(i).number)) {
      throw Numbering.changed("the dataset");
    }
    int xCount = layout.xRecordsIn(reducer);
    List<@Nullable Object> records = new ArrayList<>(members.size());
    for (Numbered member : members) {
      records.add((records.size() < xCount ? xCodec : yCodec).decode(member.bytes));
    }
    int[] groupAt =
        members.stream()
            .mapToInt(
                member ->
                    Arrays.binarySearch(layout.groupsOf(reducer), layout.groupOf(member.number)))
            .toArray();
    return new Gathering(
        keys.keyAt(routes.roster().listOf[members.get(0).number] / 2, objects),
        records,
        xCount,
        groupAt,
        layout.owned(reducer));
  }

  /** These records share the hash of their key, and so as a rule the key. */
  private void addSmallKeys(List<ByteBuffer> arrived) {
    if (arrived.size() < 2) {
      return;
    }
    Map<Object, List<Arrival>> byKey = new LinkedHashMap<>();
    for (ByteBuffer bytes : arrived) {
      Object key = requireNonNull(objects.decode(Bytes.next(bytes)));
      boolean inY = bytes.get() != 0;
      byKey
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .add(
              new Arrival(
                  requireNonNull(objects.decode(Bytes.next(bytes))),
                  inY,
                  (inY ? yCodec : xCodec).decode(bytes)));
    }
    byKey.forEach((key, members) -> ready.add(whole(key, members)));
  }

  private Gathering whole(Object key, List<Arrival> members) {
    List<@Nullable Object> records = new ArrayList<>(members.size());

    int xCount = 0;
    for (boolean inY : new boolean[] {false, true}) {
      xCount = records.size();
      Ids.sorted(members.stream().filter(member -> member.inY == inY).toList(), Arrival::rank)
          .forEach(member -> records.add(member.record));
    }

    return Gathering.whole(key, records, xCount, routes.layout().allToAll());
  }
}
