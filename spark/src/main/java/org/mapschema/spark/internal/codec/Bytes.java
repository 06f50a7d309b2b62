package org.mapschema.spark.internal.codec;

import com.google.common.io.ByteArrayDataOutput;
import java.nio.ByteBuffer;

/** Byte strings that follow one another in an array, each after its length. */
public final class Bytes {
  private Bytes() {}

  public static void append(ByteArrayDataOutput out, byte[] bytes) {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** Takes the next string. */
  public static ByteBuffer next(ByteBuffer in) {
    int length = in.getInt();
    ByteBuffer next = in.slice(in.position(), length);
    in.position(in.position() + length);
    return next;
  }

  /** Takes all that is left. */
  public static byte[] rest(ByteBuffer in) {
    byte[] rest = new byte[in.remaining()];
    in.get(rest);
    return rest;
  }
}
