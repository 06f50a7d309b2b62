package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.arrays.Items;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.Codec;
import org.mapschema.spark.internal.codec.ObjectCodec;
import org.mapschema.spark.internal.codec.Shared;

/**
 * Brings the size and the fingerprint of each planned record to the driver, and numbers the
 * records.
 *
 * @param roster the records in the dataset's order, or by id if they have one
 * @param instances the instances, whose inputs are those records in turn
 * @param bytesPerSize about how many bytes are shipped for one unit of size
 */
record Survey(Roster roster, List<Instance> instances, double bytesPerSize) {
  /** Where there are ids, only so many records of a partition are encoded, to learn their bytes. */
  private static final int SAMPLE = 100;

  static Survey of(List<Side<?>> sides, Shared<Keys> keys, int instanceCount, long capacity) {
    List<byte[]> reports =
        instanceCount == 0
            ? List.of()
            : Part.onEach(
                    sides,
                    new Part.Task<byte[]>() {
                      @Override
                      public <T> Iterator<byte[]> run(
                          Part<T> part, int partition, Iterator<T> rows) {
                        return List.of(report(part, keys.get(), rows)).iterator();
                      }
                    })
                .collect();
    IntStream.Builder lists = IntStream.builder();
    IntStream.Builder partitions = IntStream.builder();
    LongStream.Builder sizes = LongStream.builder();
    LongStream.Builder fingerprints = LongStream.builder();
    List<Object> ids = new ArrayList<>();
    ObjectCodec codec = new ObjectCodec();
    double sampledBytes = 0;
    double sampledSize = 0;
    for (int partition = 0; partition < reports.size(); partition++) {
      ByteBuffer in = ByteBuffer.wrap(reports.get(partition));
      while (in.remaining() > 2 * Double.BYTES) {
        lists.add(in.getInt());
        partitions.add(partition);
        sizes.add(in.getLong());
        fingerprints.add(in.getLong());
        if (sides.get(0).reader().id != null) {
          ids.add(requireNonNull(codec.decode(Bytes.next(in))));
        }
      }
      sampledBytes += in.getDouble();
      sampledSize += in.getDouble();
    }
    int[] listOf = lists.build().toArray();
    int[][] members = Items.byBin(Items.range(0, listOf.length), listOf, 2 * instanceCount);
    if (!ids.isEmpty()) {
      Arrays.setAll(
          members, list -> Ints.toArray(Ids.sorted(Ints.asList(members[list]), ids::get)));
    }
    int[] order = Ints.concat(members);
    long[] sizeOf = sizes.build().toArray();
    List<Instance> instances =
        IntStream.range(0, instanceCount)
            .mapToObj(
                i ->
                    sides.size() == 1
                        ? Instance.a2a(capacity, pick(sizeOf, members[2 * i + 1]))
                        : Instance.x2y(
                            capacity,
                            pick(sizeOf, members[2 * i]),
                            pick(sizeOf, members[2 * i + 1])))
            .toList();
    return new Survey(
        new Roster(
            Items.pick(listOf, order),
            pick(sizeOf, order),
            Items.pick(partitions.build().toArray(), order),
            pick(fingerprints.build().toArray(), order)),
        instances,
        sampledBytes / Math.max(1, sampledSize));
  }

  private static <T> byte[] report(Part<T> part, Keys keys, Iterator<T> rows) {
    Side.Reader<T> reader = part.reader();
    Codec records = reader.codec.open();
    ObjectCodec ids = new ObjectCodec();
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    double sampledBytes = 0;
    double sampledSize = 0;
    for (int seen = 0; rows.hasNext(); ) {
      T row = rows.next();
      int instance = keys.indexOf(row, reader);
      if (keys.isPlanned(instance)) {
        long size = reader.sizeOf(row);
        byte[] identity =
            reader.id == null
                ? records.encode(reader.record.of(row))
                : ids.encode(reader.idOf(row));
        out.writeInt(part.list(instance));
        out.writeLong(size);
        out.writeLong(Roster.fingerprint(part.list(instance), size, identity));
        if (reader.id != null) {
          Bytes.append(out, identity);
        }
        if (reader.id == null || seen++ < SAMPLE) {
          sampledBytes +=
              (reader.id == null ? identity : records.encode(reader.record.of(row))).length;
          sampledSize += (double) size;
        }
      }
    }
    out.writeDouble(sampledBytes);
    out.writeDouble(sampledSize);
    return out.toByteArray();
  }

  private static long[] pick(long[] values, int[] positions) {
    return Arrays.stream(positions).mapToLong(position -> values[position]).toArray();
  }
}
