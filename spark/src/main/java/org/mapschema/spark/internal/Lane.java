package org.mapschema.spark.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mapschema.spark.internal.codec.Bytes;
import org.mapschema.spark.internal.codec.Codec;

/** The held side of a {@link Streaming} key, which each batch of the other side meets in turn. */
final class Lane {
  private final @Nullable Object key;
  private final Streaming streaming;
  private final Codec streamedCodec;
  private final List<@Nullable Object> held = new ArrayList<>();

  Lane(
      @Nullable Object key,
      Streaming streaming,
      List<ByteBuffer> heldBlocks,
      Codec xCodec,
      Codec yCodec) {
    this.key = key;
    this.streaming = streaming;
    streamedCodec = streaming.holdsY() ? xCodec : yCodec;
    for (ByteBuffer block : heldBlocks) {
      while (block.hasRemaining()) {
        held.add((streaming.holdsY() ? yCodec : xCodec).decode(Bytes.next(block)));
      }
    }
  }

  /** Takes the next batch from a streamed block. */
  Gathering meet(ByteBuffer block) {
    List<@Nullable Object> records = new ArrayList<>();
    while (block.hasRemaining() && records.size() < streaming.batch()) {
      records.add(streamedCodec.decode(Bytes.next(block)));
    }
    int xCount = streaming.holdsY() ? records.size() : held.size();
    records.addAll(streaming.holdsY() ? records.size() : 0, held);
    return Gathering.whole(key, records, xCount, false);
  }
}
