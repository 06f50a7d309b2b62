package org.mapschema.spark;

import java.math.BigDecimal;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.IntegralType;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.spark.internal.Side;
import org.mapschema.spark.internal.SqlValues;
import org.mapschema.spark.internal.codec.RowCodec;

/**
 * A {@link PairJob} on Datasets and DataFrames. Each input has an id column, whose values are
 * unique and not null, and a column of whole sizes in the unit of the capacity. Either may be an
 * expression.
 *
 * <p>It is a class of its own so that programs on RDDs need no Spark SQL. It needs a classic
 * session, not Spark Connect.
 */
public final class DatasetPairJob {
  private static final int ID = 0;
  private static final int SIZE = 1;
  private static final int RECORD = 2;
  private static final int KEY = 3;

  private final PairJob job;

  private DatasetPairJob(PairJob job) {
    this.job = job;
  }

  /** With this job's capacity and settings. */
  public static DatasetPairJob of(PairJob job) {
    return new DatasetPairJob(job);
  }

  /**
   * Every two rows meet once, the one with the smaller id first.
   *
   * @throws InputException if two rows do not fit in one reducer, or have the same id
   */
  public <T> DatasetMeetings<T, T> allPairs(Dataset<T> rows, Column id, Column size) {
    return new DatasetMeetings<>(job.meetings(side(rows, id, size, null)), rows, rows);
  }

  /** Every row of X meets every row of Y. Ids need be unique only within their side. */
  public <X, Y> DatasetMeetings<X, Y> crossPairs(
      Dataset<X> x, Column xId, Column xSize, Dataset<Y> y, Column yId, Column ySize) {
    return new DatasetMeetings<>(
        job.meetings(side(x, xId, xSize, null), side(y, yId, ySize, null)), x, y);
  }

  /**
   * Every two rows with equal keys meet once, the one with the smaller id first. A null key matches
   * nothing. For a key of several columns give their {@code struct}, in which nulls are equal.
   */
  public <T> DatasetMeetings<T, T> allPairsByKey(
      Dataset<T> rows, Column key, Column id, Column size) {
    return new DatasetMeetings<>(job.meetings(side(rows, id, size, key)), rows, rows);
  }

  private static Side<Row> side(Dataset<?> rows, Column id, Column size, @Nullable Column key) {
    Dataset<Row> fields =
        rows.select(
            id, size, functions.struct(functions.col("*")), key == null ? functions.lit(0) : key);
    DataType type = fields.schema().fields()[SIZE].dataType();
    if (!(type instanceof IntegralType
        || (type instanceof DecimalType decimal && decimal.scale() == 0))) {
      throw new InputException(
          "the size column is of the type "
              + type.simpleString()
              + ", but sizes are whole numbers; round it up with ceil");
    }
    DataType idType = fields.schema().fields()[ID].dataType();
    DataType keyType = fields.schema().fields()[KEY].dataType();
    return new Side<>(
        fields.javaRDD(),
        new Side.Reader<>(
            row -> row.get(RECORD),
            RowCodec.of(rows),
            DatasetPairJob::sizeOf,
            row -> SqlValues.id(row.get(ID), idType),
            key == null ? null : row -> SqlValues.key(row.get(KEY), keyType)));
  }

  private static long sizeOf(Row row) {
    if (row.isNullAt(SIZE)) {
      throw new InputException("the row with the id " + row.get(ID) + " has no size");
    }
    return row.get(SIZE) instanceof BigDecimal decimal
        ? decimal.longValueExact()
        : row.<Number>getAs(SIZE).longValue();
  }
}
