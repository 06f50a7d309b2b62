package org.mapschema.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.length;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Algorithm;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.ResultFiles;

class DatasetPairJobTest {
  private static final DatasetPairJob JOB = DatasetPairJob.of(PairJob.withCapacity(30));
  private static SparkSession spark;
  private static Dataset<Row> rows;

  @BeforeAll
  static void start(@TempDir Path folder) {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", "false")
            .config("spark.sql.shuffle.partitions", "2")
            .config("spark.sql.codegen.wholeStage", "false")
            .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    spark
        .range(0, 40, 1, 3)
        .selectExpr(
            "concat('p', id + 10) AS name",
            "int(id % 7) AS size",
            "array(id, null) AS `a.list`",
            "named_struct('day', date_add(date'2020-01-01', int(id)), 'price', id * 1.5) AS nested",
            "CASE WHEN id < 20 THEN 0 WHEN id < 36 THEN id % 5 + 1 END AS block")
        .write()
        .parquet(folder.resolve("rows").toString());
    rows = spark.read().parquet(folder.resolve("rows").toString());
    rows.createOrReplaceTempView("records");
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static void assertSameAsJoin(Dataset<Row> pairs, String condition) {
    assertThat(pairs.collectAsList())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            spark
                .sql(
                    "SELECT struct(a.*), struct(b.*) FROM records a JOIN records b ON " + condition)
                .collectAsList());
  }

  @Test
  void pairsOfRowsEqualASelfJoin() {
    assertSameAsJoin(JOB.allPairs(rows, col("name"), col("size")).pairs(), "a.name < b.name");
    assertSameAsJoin(
        JOB.crossPairs(
                rows,
                col("name"),
                col("size"),
                rows.where("size < 2"),
                col("nested.day"),
                length(col("name")))
            .pairs(),
        "b.size < 2");
  }

  @Test
  void pairsWithinAKeyEqualAnEquiJoin() {
    assertSameAsJoin(
        JOB.allPairsByKey(rows, col("block"), col("name"), col("size")).pairs(),
        "a.name < b.name AND a.block = b.block");
    assertSameAsJoin(
        JOB.allPairsByKey(
                rows, expr("struct(block, binary(string(size % 2)))"), col("name"), col("size"))
            .pairs(),
        "a.name < b.name AND a.block <=> b.block AND a.size % 2 = b.size % 2");
  }

  @Test
  void aTypedDatasetGivesItsObjects() {
    DatasetMeetings<String, String> meetings =
        JOB.allPairs(rows.select("name").as(Encoders.STRING()), col("name"), length(col("name")));
    assertThat(meetings.map(String::concat, Encoders.STRING()).collectAsList())
        .hasSize(780)
        .doesNotHaveDuplicates()
        .contains("p10p49");
    assertThat(
            meetings
                .flatMapReducers(
                    reducer -> List.of(reducer.firsts().size()).iterator(), Encoders.INT())
                .collectAsList())
        .isNotEmpty()
        .allMatch(held -> held <= 10);
  }

  @Test
  void badColumnsAreNamed() {
    assertThatThrownBy(() -> JOB.allPairs(rows, col("name"), expr("size / 2")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("whole numbers");
    assertThatThrownBy(() -> JOB.allPairs(rows, col("name"), col("block")))
        .hasMessageContaining("has no size");
    assertThatThrownBy(() -> JOB.allPairs(rows, col("size"), col("size")))
        .hasMessageContaining("two records have the id");
    assertThatThrownBy(() -> JOB.allPairs(rows, col("name"), expr("size * 3")))
        .hasMessageContaining("least workable capacity is 36");
  }

  @Test
  void theManualsSqlGivesEachPairOnce(@TempDir Path folder) throws IOException {
    List<Row> listed = rows.select("name", "size").collectAsList();
    Instance instance =
        Instance.a2a(30, listed.stream().mapToLong(row -> row.getInt(1)).toArray())
            .withNames(listed.stream().map(row -> row.getString(0)).toList());
    ResultFiles.write(
        folder.resolve("plan.csv"), instance, Algorithm.named("bin-pairs").solve(instance), false);
    spark
        .udf()
        .register(
            "score",
            (UDF2<String, String, String>) (a, b) -> a.compareTo(b) < 0 ? a + b : b + a,
            DataTypes.StringType);
    rows.withColumn("payload", col("name")).createOrReplaceTempView("documents");
    List<String> statements =
        Pattern.compile("(?s)```sql\n(.*?);\n```")
            .matcher(Files.readString(Path.of("../docs/spark.md")))
            .results()
            .map(block -> block.group(1).replace("plan.csv", folder.resolve("plan.csv").toString()))
            .toList();
    spark.sql(statements.get(0));
    List<Row> expected =
        spark
            .sql("SELECT concat(a.name, b.name) FROM records a JOIN records b ON a.name < b.name")
            .collectAsList();
    assertThat(statements.subList(1, statements.size()))
        .hasSize(2)
        .allSatisfy(
            query ->
                assertThat(spark.sql(query).select("score").collectAsList())
                    .containsExactlyInAnyOrderElementsOf(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF8_LCASE", "UNICODE_CI_AI", "UTF8_BINARY_RTRIM"})
  void keysIdsAndPairsKeepTheirCollation(String collation) {
    Dataset<Row> words =
        spark
            .range(0, 24, 1, 2)
            .selectExpr(
                "collate(concat(if(id % 2 = 0, 'n', 'N'), id + 10), '" + collation + "') AS name",
                "collate(element_at(array('a', 'A', 'a ', '\u00e4', 'b', 'B'), int(id % 6) + 1), '"
                    + collation
                    + "') AS word")
            .selectExpr("*", "array(named_struct('w', word)) AS nested");
    words.createOrReplaceTempView("words");
    List<Row> expected =
        spark
            .sql(
                "SELECT a.name, b.name FROM words a JOIN words b ON a.name < b.name AND a.word ="
                    + " b.word")
            .collectAsList();
    assertThat(expected).hasSizeGreaterThan(6 * 6);
    for (Dataset<Row> pairs :
        List.of(
            JOB.allPairsByKey(words, col("word"), col("name"), lit(5)).pairs(),
            JOB.allPairsByKey(words, col("nested"), col("name"), lit(1)).pairs(),
            JOB.allPairs(words, col("name"), lit(1))
                .pairs()
                .where("a.word = b.word AND a.nested[0].w = b.nested[0].w"))) {
      assertThat(pairs.select("a.name", "b.name").collectAsList())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
    assertThat(
            JOB.allPairs(words.select("name").as(Encoders.STRING()), col("name"), lit(1))
                .pairs()
                .schema()
                .apply("a")
                .dataType())
        .isEqualTo(words.schema().apply("name").dataType());
  }
}
