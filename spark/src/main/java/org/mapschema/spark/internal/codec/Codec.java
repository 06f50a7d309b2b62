package org.mapschema.spark.internal.codec;

import java.io.Serializable;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into bytes the moment it is read. That copies it, so a source may reuse one
 * mutable object; and Spark then sees only arrays, which every serialiser can carry. One task uses
 * one codec.
 */
public interface Codec {
  byte[] encode(@Nullable Object record);

  @Nullable Object decode(ByteBuffer bytes);

  /** Makes a codec where it is needed. */
  interface Factory extends Serializable {
    Codec open();
  }
}
