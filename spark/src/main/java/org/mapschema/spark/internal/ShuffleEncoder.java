package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.Codec;
import org.mapschema.spark.internal.codec.ObjectCodec;
import scala.Tuple2;

/**
 * The map side. A planned record is encoded once, into its group's block, and the same bytes go to
 * each of the group's reducers. A record of a small key travels alone.
 */
final class ShuffleEncoder<T> extends AbstractIterator<Tuple2<Long, byte[]>> {

  /** Enough for blocks of many records, and little beside Spark's own buffers. */
  private static final int MOST_BUFFERED_BYTES = 16 << 20;

  private final Part<T> part;
  private final int partition;
  private final Iterator<T> rows;
  private final Keys keys;
  private final Routes routes;
  private final Ledger ledger;
  private final Numbering numbering;
  private final Codec records;
  private final ObjectCodec objects = new ObjectCodec();

  /** By group; for a streamed key, by the complement of its index. */
  private final Map<Integer, ByteArrayDataOutput> blocks = new HashMap<>();

  private long buffered;
  private long position;
  private Iterator<Tuple2<Long, byte[]>> leaving = Collections.emptyIterator();

  ShuffleEncoder(
      Part<T> part, int partition, Iterator<T> rows, Keys keys, Routes routes, Ledger ledger) {
    this.part = part;
    this.partition = partition;
    this.rows = rows;
    this.keys = keys;
    this.routes = routes;
    this.ledger = ledger;
    numbering = new Numbering(routes.roster(), partition, part.reader().id == null);
    records = part.reader().codec.open();
  }

  @Override
  protected @Nullable Tuple2<Long, byte[]> computeNext() {
    while (!leaving.hasNext()) {
      if (buffered < MOST_BUFFERED_BYTES && rows.hasNext()) {
        T row = rows.next();
        int key = keys.indexOf(row, part.reader());
        if (key == Keys.SMALL) {
          return alone(row);
        }
        if (key != Keys.DROPPED) {
          addToBlock(row, key);
        }
      } else if (buffered > 0) {
        leaving = flush();
      } else {
        ledger.enter(partition, numbering);
        return endOfData();
      }
    }
    return leaving.next();
  }

  private void addToBlock(T row, int key) {
    Side.Reader<T> reader = part.reader();
    byte[] record = records.encode(reader.record.of(row));
    boolean planned = keys.isPlanned(key);
    int number =
        planned
            ? numbering.numberOf(
                part.list(key),
                reader.sizeOf(row),
                reader.id == null ? record : objects.encode(reader.idOf(row)))
            : 0;
    ByteArrayDataOutput block =
        blocks.computeIfAbsent(
            planned ? routes.layout().groupOf(number) : ~key,
            unused -> ByteStreams.newDataOutput());
    if (planned) {
      block.writeInt(number);
    }
    Bytes.append(block, record);
    buffered += record.length + 2 * Integer.BYTES;
  }

  private Iterator<Tuple2<Long, byte[]>> flush() {
    buffered = 0;
    return Iterators.concat(
        Iterators.transform(
            List.copyOf(blocks.keySet()).iterator(),
            group -> {
              byte[] block = requireNonNull(blocks.remove(group)).toByteArray();
              return Iterators.transform(
                  addresses(group).iterator(), address -> new Tuple2<>(address, block));
            }));
  }

  private LongStream addresses(int group) {
    if (group >= 0) {
      return Arrays.stream(routes.layout().reducersOf(group)).mapToLong(routes::addressOf);
    }
    Streaming key = keys.streaming(~group);
    return key.holdsY() == part.inY()
        ? IntStream.range(0, key.lanes())
            .mapToLong(lane -> routes.addressOfLane(key.firstLane() + lane, false))
        : LongStream.of(routes.addressOfLane(key.firstLane() + partition % key.lanes(), true));
  }

  /** Its key, its side, what orders it among the key's records, and the record. */
  private Tuple2<Long, byte[]> alone(T row) {
    Side.Reader<T> reader = part.reader();
    Object key = requireNonNull(requireNonNull(reader.key).of(row));
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    Bytes.append(out, objects.encode(key));
    out.writeBoolean(part.inY());
    Bytes.append(
        out,
        objects.encode(
            reader.id == null
                ? Long.valueOf((long) partition << 40 | position++)
                : reader.idOf(row)));
    out.write(records.encode(reader.record.of(row)));
    return new Tuple2<>(routes.addressOfKey(key), out.toByteArray());
  }
}
