package org.mapschema.cli.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapschema.core.Instance;
import org.mapschema.core.Result;
import org.mapschema.core.Schema;
import org.mapschema.instances.output.Json;

/** A schema's loads, and which inputs are where. */
public final class SchemaPage {
  private static final int MOST_REDUCERS = 5000;
  private static final int MOST_COPIES = 60_000;

  private SchemaPage() {}

  public static String render(Instance instance, Result result) {
    Schema schema = result.schema().orElseThrow();
    long[] loads = schema.loads(instance);
    List<int[]> reducers = new ArrayList<>();
    for (int copies = 0;
        reducers.size() < Math.min(MOST_REDUCERS, loads.length) && copies < MOST_COPIES;
        copies += reducers.get(reducers.size() - 1).length) {
      reducers.add(schema.reducer(reducers.size()));
    }
    int[] inputs = reducers.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    Page page =
        new Page("Mapping schema", Phrases.describe(instance))
            .paragraph(
                "A verified schema, "
                    + result.status()
                    + ": cost "
                    + instance.inUserUnit(result.cost()).toPlainString()
                    + ", "
                    + loads.length
                    + " reducers. The lower bound on "
                    + result.objective()
                    + " is "
                    + result.objective().inUserUnit(instance, result.lowerBound()).toPlainString()
                    + " ("
                    + Phrases.describe(result.proof())
                    + "), a gap of "
                    + Phrases.gap(result.value(), result.lowerBound())
                    + ".");
    result.notes().forEach(note -> page.paragraph("Note: " + note + "."));
    if (reducers.size() < loads.length) {
      page.paragraph("Only the first " + reducers.size() + " reducers are drawn and listed.");
    }
    return page.chart("loads", "Loads")
        .chart("members", "Which inputs are where")
        .table("Reducers", ResultText.reducers(instance, schema, reducers.size()))
        .render(
            "schema.js",
            Json.of(
                "capacity",
                instance.inUserUnit(instance.capacity()),
                "smallerCapacities",
                instance.room().fleet().stream()
                    .skip(1)
                    .map(machines -> instance.inUserUnit(machines.capacity()))
                    .toList(),
                "loads",
                Arrays.stream(loads).limit(reducers.size()).mapToObj(instance::inUserUnit).toList(),
                "names",
                Arrays.stream(inputs).mapToObj(instance::name).toList(),
                "sizes",
                Arrays.stream(inputs).mapToObj(i -> instance.inUserUnit(instance.size(i))).toList(),
                "xCount",
                Arrays.stream(inputs).filter(i -> i < instance.whole().xCount()).count(),
                "reducers",
                reducers.stream()
                    .map(
                        reducer ->
                            Arrays.stream(reducer)
                                .map(i -> Arrays.binarySearch(inputs, i))
                                .toArray())
                    .toList()));
  }
}
