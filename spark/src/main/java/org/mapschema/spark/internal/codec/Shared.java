package org.mapschema.spark.internal.codec;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A value that is broadcast as bytes, so that no serialiser has to know its class. */
public final class Shared<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each executor decodes a broadcast once. */
  private static final LoadingCache<byte[], Object> DECODED =
      CacheBuilder.newBuilder()
          .weakKeys()
          .softValues()
          .build(
              CacheLoader.from(
                  bytes -> requireNonNull(new ObjectCodec().decode(ByteBuffer.wrap(bytes)))));

  private final Class<T> type;
  private final Broadcast<byte[]> bytes;

  public Shared(JavaSparkContext spark, Class<T> type, T value) {
    this.type = type;
    bytes = spark.broadcast(ObjectCodec.inJava(value));
  }

  public T get() {
    return type.cast(DECODED.getUnchecked(bytes.value()));
  }
}
