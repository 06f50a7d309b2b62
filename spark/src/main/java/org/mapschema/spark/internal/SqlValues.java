package org.mapschema.spark.internal;

import com.google.common.collect.Iterables;
import com.google.common.io.BaseEncoding;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.util.CollationFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** Keeps to SQL's equality and order, which under a collation are not Java's. */
public final class SqlValues {
  private SqlValues() {}

  /**
   * A string in the order of its collation, and then of its text.
   *
   * @param sortKey the collation's bytes, in hexadecimal
   * @param text the string
   */
  private record Collated(String sortKey, String text)
      implements Comparable<Collated>, Serializable {
    @Override
    public int compareTo(Collated other) {
      return Comparator.comparing(Collated::sortKey)
          .thenComparing(Collated::text)
          .compare(this, other);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** An id that Java orders as SQL does. */
  public static @Nullable Object id(@Nullable Object id, DataType type) {
    return id instanceof String text && isCollated(type)
        ? new Collated(sortKey(text, type), text)
        : id;
  }

  /** A key as a plain value that Java finds equal where SQL does. */
  public static @Nullable Object key(@Nullable Object key, DataType type) {
    if (key instanceof Row row && type instanceof StructType struct) {
      List<@Nullable Object> fields = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        fields.add(key(row.get(i), struct.fields()[i].dataType()));
      }
      return fields;
    }
    if (key instanceof scala.collection.Seq<?> values && type instanceof ArrayType array) {
      List<@Nullable Object> list = new ArrayList<>();
      CollectionConverters.asJava(values)
          .forEach(value -> list.add(key(value, array.elementType())));
      return list;
    }
    if (key instanceof scala.collection.Map<?, ?> entries && type instanceof MapType map) {
      Map<@Nullable Object, @Nullable Object> plain = new HashMap<>();
      CollectionConverters.asJava(entries)
          .forEach(
              (name, value) -> plain.put(key(name, map.keyType()), key(value, map.valueType())));
      return plain;
    }
    if (key instanceof String text && isCollated(type)) {
      return sortKey(text, type);
    }
    if (key instanceof byte[] bytes) {
      return BaseEncoding.base64().encode(bytes);
    }
    // Adding zero turns -0.0 into 0.0.
    return key instanceof Double || key instanceof Float
        ? Double.valueOf(((Number) key).doubleValue() + 0.0)
        : key;
  }

  private static boolean isCollated(DataType type) {
    return type instanceof StringType string && !string.isUTF8BinaryCollation();
  }

  private static String sortKey(String text, DataType type) {
    return BaseEncoding.base16()
        .encode(
            CollationFactory.getCollationKeyBytes(
                UTF8String.fromString(text), ((StringType) type).collationId()));
  }

  /** An encoder's type, with the collations of the columns that it was read from. */
  public static DataType withCollations(DataType encoded, DataType original) {
    if (encoded instanceof StructType struct && original instanceof StructType source) {
      StructField[] fields = struct.fields().clone();
      // A row or a tuple takes the columns in their order, and a bean by their names.
      boolean byName =
          !Arrays.equals(struct.fieldNames(), source.fieldNames())
              && !List.of(struct.fieldNames()).contains("_1");
      for (int i = 0; i < fields.length; i++) {
        StructField field = fields[i];
        int from =
            byName
                ? Iterables.indexOf(List.of(source.fieldNames()), field.name()::equalsIgnoreCase)
                : i;
        if (from >= 0 && from < source.size()) {
          fields[i] =
              new StructField(
                  field.name(),
                  withCollations(field.dataType(), source.fields()[from].dataType()),
                  field.nullable(),
                  field.metadata());
        }
      }
      return new StructType(fields);
    }
    if (original instanceof StructType source && source.size() == 1) {
      return withCollations(encoded, source.fields()[0].dataType());
    }
    if (encoded instanceof ArrayType array && original instanceof ArrayType source) {
      return new ArrayType(
          withCollations(array.elementType(), source.elementType()), array.containsNull());
    }
    if (encoded instanceof MapType map && original instanceof MapType source) {
      return new MapType(
          withCollations(map.keyType(), source.keyType()),
          withCollations(map.valueType(), source.valueType()),
          map.valueContainsNull());
    }
    return encoded instanceof StringType && isCollated(original) ? original : encoded;
  }
}
