package org.mapschema.spark.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.spark.internal.codec.Codec;

/**
 * One input of a job, and how to read its rows.
 *
 * @param rows the rows
 * @param reader what the job needs of each
 */
public record Side<T>(JavaRDD<T> rows, Reader<T> reader) {
  /** Takes something from a row. Spark's own function type cannot say that it may give null. */
  public interface Field<T> extends Serializable {
    @Nullable Object of(T row);
  }

  /** The part that travels to the executors. */
  public static final class Reader<T> implements Serializable {
    private static final long serialVersionUID = 1;

    final Field<T> record;
    final Codec.Factory codec;
    final @Nullable Field<T> id;
    final @Nullable Field<T> key;
    private final Size<T> size;

    /**
     * Without an id a record is known by its content, and without a key all rows form one instance.
     */
    public Reader(
        Field<T> record,
        Codec.Factory codec,
        Size<T> size,
        @Nullable Field<T> id,
        @Nullable Field<T> key) {
      this.record = record;
      this.codec = codec;
      this.size = size;
      this.id = id;
      this.key = key;
    }

    long sizeOf(T row) {
      long value = size.of(row);
      if (value < 0) {
        throw new InputException("record " + describe(row) + " has the negative size " + value);
      }
      return value;
    }

    Object idOf(T row) {
      Object value = requireNonNull(id).of(row);
      if (!(value instanceof Comparable)) {
        throw new InputException(
            "record "
                + describe(row)
                + (value == null
                    ? " has no id"
                    : " has an id of "
                        + value.getClass().getSimpleName()
                        + ", which has no order; use a number or a string"));
      }
      return value;
    }

    String describe(T row) {
      return quote(key == null ? record.of(row) : row);
    }
  }

  /** A row's size. */
  public interface Size<T> extends Serializable {
    long of(T row);
  }

  static String quote(@Nullable Object value) {
    return "'" + Ascii.truncate(String.valueOf(value), 80, "...") + "'";
  }
}
