package org.mapschema.spark.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/** Any object, by the application's serialiser. Equal bytes mean interchangeable records. */
public final class ObjectCodec implements Codec {
  private static final byte BYTES = 0;
  private static final byte ASCII = 1;
  private static final byte LONG = 2;
  private static final byte INT = 3;
  private static final byte JAVA = 4;
  private static final byte SPARK = 5;

  private static final ClassTag<Object> ANY = ClassTag$.MODULE$.AnyRef();

  private final boolean usesJava = SparkEnv.get().serializer() instanceof JavaSerializer;
  private final Supplier<SerializerInstance> spark =
      Suppliers.memoize(() -> SparkEnv.get().serializer().newInstance());
  private final CompactJava java = new CompactJava();

  @Override
  public byte[] encode(@Nullable Object record) {
    if (record instanceof byte[] bytes) {
      return tagged(BYTES, bytes.length).put(bytes).array();
    }
    if (record instanceof String text && CharMatcher.ascii().matchesAllOf(text)) {
      return tagged(ASCII, text.length()).put(text.getBytes(ISO_8859_1)).array();
    }
    if (record instanceof Long number) {
      return tagged(LONG, Long.BYTES).putLong(number).array();
    }
    if (record instanceof Integer number) {
      return tagged(INT, Integer.BYTES).putInt(number).array();
    }
    // Spark's Kryo cannot write Java records.
    if (usesJava
        || record == null
        || (record instanceof Record && record instanceof Serializable)) {
      return java.write(JAVA, record);
    }
    ByteBuffer bytes = spark.get().serialize(record, ANY);
    return tagged(SPARK, bytes.remaining()).put(bytes).array();
  }

  @Override
  public @Nullable Object decode(ByteBuffer bytes) {
    return switch (bytes.get()) {
      case BYTES -> Bytes.rest(bytes);
      case ASCII -> new String(Bytes.rest(bytes), ISO_8859_1);
      case LONG -> bytes.getLong();
      case INT -> bytes.getInt();
      case JAVA -> java.read(Bytes.rest(bytes));
      default -> spark.get().deserialize(ByteBuffer.wrap(Bytes.rest(bytes)), ANY);
    };
  }

  /** An equal object that the source cannot change. */
  public Object copy(Object value) {
    return value instanceof String || value instanceof Long || value instanceof Integer
        ? value
        : requireNonNull(decode(ByteBuffer.wrap(encode(value))));
  }

  static byte[] inJava(Serializable value) {
    return new CompactJava().write(JAVA, value);
  }

  private static ByteBuffer tagged(byte tag, int length) {
    return ByteBuffer.allocate(1 + length).put(tag);
  }
}
