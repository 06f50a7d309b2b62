package org.mapschema.instances;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The layouts in which people have their lists, each as a writer. */
enum ListLayout {
  CSV("name,size\n", item -> item.quoted() + "," + item.size, ""),
  SEMICOLONS(
      "Bezeichnung;Gr\u00f6\u00dfe\n",
      item -> item.quoted() + ";" + String.format(Locale.GERMANY, "%,.1f", (double) item.size),
      ""),
  SUM_ROW("name,size\n", item -> item.quoted() + "," + item.size, "Gesamt,%d\n"),
  PANDAS_SERIES(",0\n", item -> item.quoted() + "," + item.size, ""),
  PANDAS_FRAME(",city,count\n", item -> item.row + "," + item.quoted() + "," + item.size, ""),
  R_TABLE("\"length\" \"gc\"\n", item -> item.quoted() + " " + item.size + " 0.5", ""),
  AFTER_HASH(
      "## made today\n#label\ttaxid\tgenome_size\n",
      item -> item.quoted() + "\t" + (7 + item.row) + "\t" + item.size,
      ""),
  UNIT_COLUMN(
      "file,size,unit\n",
      item ->
          item.quoted()
              + ","
              + (item.size % 1000 == 0 ? item.size / 1000 + ",kB" : item.size + ",B"),
      ""),
  NUMPY(
      "name,size\n",
      item -> item.quoted() + String.format(Locale.ROOT, ",%.18e", (double) item.size),
      ""),
  DU("", item -> item.size + "\t" + item.name, "%d\ttotal\n"),
  WC("", item -> String.format(Locale.ROOT, "%8d %s", item.size, item.name), "%8d total\n"),
  FIND("", item -> item.size + " " + item.name, ""),
  STAT("", item -> item.name + " " + item.size, ""),
  LS_GNU(
      "total 8\ndrwxr-xr-x 2 me me 4096 Mar  2 10:11 .\n",
      item -> "-rw-r--r--. 1 me domain users " + item.size + " Mar  2  2024 " + item.name,
      ""),
  LS_BSD(
      "total 8\n",
      item -> "-rw-r--r--@ 1 me  staff  " + item.size + "  2 M\u00e4r 10:11 " + item.name,
      ""),
  HDFS_LS(
      "Found 3 items\n",
      item -> "-rw-r--r--   3 hdfs hadoop " + item.size + " 2025-03-02 10:11 " + item.name,
      ""),
  S3(
      "                           PRE old/\n",
      item -> "2025-03-02 02:00:12 " + item.size + " " + item.name,
      "\nTotal Objects: 3\n   Total Size: %d\n"),
  GSUTIL(
      "",
      item -> "  " + item.size + "  2025-03-02T02:00:12Z  " + item.name,
      "TOTAL: 3 objects, %d bytes\n"),
  SPARK(
      "+---+-----+\n|key|count|\n+---+-----+\n",
      item -> "|" + item.name + "| " + item.size + "|",
      "+---+-----+\n"),
  MARKDOWN(
      "# Sizes\n\n| name | size |\n|:-|-:|\n",
      item -> "| `" + item.name + "` | " + item.size + " |",
      "| **Total** | **%d** |\n"),
  PSQL(" key | count\n-----+------\n", item -> " " + item.name + " | " + item.size, "(3 rows)\n"),
  TABULATE(
      "name                            size\n------------------------------  ------\n",
      item -> String.format(Locale.ROOT, "%-30s  %6d", item.name, item.size),
      "");

  record Item(int row, String name, long size) {
    String quoted() {
      return '"' + name.replace("\"", "\"\"") + '"';
    }
  }

  private final String head;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<Item, String> line;

  private final String foot;

  ListLayout(String head, Function<Item, String> line, String foot) {
    this.head = head;
    this.line = line;
    this.foot = foot;
  }

  String write(List<Item> items) {
    return items.stream()
        .map(item -> line.apply(item) + "\n")
        .collect(
            Collectors.joining(
                "",
                head,
                String.format(Locale.ROOT, foot, items.stream().mapToLong(Item::size).sum())));
  }
}
