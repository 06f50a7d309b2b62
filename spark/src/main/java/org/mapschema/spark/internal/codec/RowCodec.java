package org.mapschema.spark.internal.codec;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.analysis.SimpleAnalyzer$;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.types.DataTypeUtils;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** A row in Spark SQL's own binary form, which is read back as an object of the dataset's type. */
public final class RowCodec implements Codec {
  private final ExpressionEncoder.Serializer<Row> writer;
  private final ExpressionEncoder.Deserializer<?> reader;
  private final int columns;

  private RowCodec(ExpressionEncoder<Row> rows, ExpressionEncoder<?> objects, int columns) {
    writer = rows.createSerializer();
    reader = objects.createDeserializer();
    this.columns = columns;
  }

  public static <T> Codec.Factory of(Dataset<T> dataset) {
    StructType schema = dataset.schema();
    ExpressionEncoder<Row> rows = ExpressionEncoder.apply(schema);
    ExpressionEncoder<T> unbound =
        dataset.encoder() instanceof ExpressionEncoder<T> own
            ? own
            : ExpressionEncoder.apply((AgnosticEncoder<T>) dataset.encoder());
    ExpressionEncoder<T> objects =
        unbound.resolveAndBind(
            CollectionConverters.asScala(
                    List.<Attribute>copyOf(
                        CollectionConverters.asJava(DataTypeUtils.toAttributes(schema))))
                .toList(),
            SimpleAnalyzer$.MODULE$);
    int columns = schema.size();
    return () -> new RowCodec(rows, objects, columns);
  }

  @Override
  public byte[] encode(@Nullable Object record) {
    return ((UnsafeRow) writer.apply((Row) record)).copy().getBytes();
  }

  @Override
  public @Nullable Object decode(ByteBuffer bytes) {
    byte[] own = Bytes.rest(bytes);
    UnsafeRow row = new UnsafeRow(columns);
    row.pointTo(own, own.length);
    return reader.apply(row);
  }
}
