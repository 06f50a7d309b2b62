package org.mapschema.instances;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.generate.SizeDraws;
import org.mapschema.instances.output.Text;

/**
 * A2A instances whose sizes the user describes. They do not depend on the capacity, so a pair may
 * exceed it.
 */
public final class Distribution implements InstanceSource {
  /** The forms that {@link #parse} reads. */
  public static final String FORMS =
      "uniform:LEAST:MOST, lognormal:MU:SIGMA[:MOST], pareto:LEAST:SHAPE[:MOST], sample:FILE";

  private static final long LARGEST = 1_000_000_000_000L;

  private final String name;
  private final int decimals;
  private final BiFunction<SizeDraws, Integer, long[]> sizes;

  private Distribution(String name, int decimals, BiFunction<SizeDraws, Integer, long[]> sizes) {
    this.name = name;
    this.decimals = decimals;
    this.sizes = sizes;
  }

  /** Parses one of the {@link #FORMS}. A sample draws, with repeats, from any list of sizes. */
  public static Distribution parse(String text, ReadOptions options) {
    if (text.startsWith("sample:")) {
      Path path = Path.of(text.substring("sample:".length()));
      Instance list = InstanceFiles.readList(path, options).toA2a(Quantity.parse("1"));
      long[] known = list.sizes();
      if (known.length == 0) {
        throw new InputException(path + " holds no sizes");
      }
      return new Distribution(
          "sample:" + path.getFileName(),
          list.decimals(),
          (draws, count) -> draws.among(count, known));
    }
    Matcher form =
        Pattern.compile(
                "(\\w+):(-?\\d{1,12}(?:\\.\\d+)?):(\\d{1,12}(?:\\.\\d+)?)(?::([1-9]\\d{0,11}))?")
            .matcher(text);
    if (form.matches()) {
      double first = Double.parseDouble(form.group(2));
      double second = Double.parseDouble(form.group(3));
      long most = form.group(4) == null ? LARGEST : Long.parseLong(form.group(4));
      if (text.matches("uniform:[1-9]\\d*:\\d+") && first <= second) {
        return new Distribution(
            text, 0, (draws, count) -> draws.uniform(count, (long) first, (long) second));
      }
      if (form.group(1).equals("lognormal")) {
        return new Distribution(
            text, 0, (draws, count) -> draws.logNormal(count, first, second, most));
      }
      if (form.group(1).equals("pareto") && first > 0 && second > 0) {
        return new Distribution(
            text, 0, (draws, count) -> draws.pareto(count, first, second, most));
      }
    }
    throw new InputException(
        Text.quote(text)
            + " is not a family or a distribution; choose from "
            + Arrays.stream(Family.values()).map(Family::toString).collect(Collectors.joining(", "))
            + ", "
            + FORMS);
  }

  @Override
  public Instance generate(int inputs, long capacity, long seed) {
    Family.requireShape(inputs, capacity);
    long[] drawn = sizes.apply(new SizeDraws(name + " " + inputs + " " + seed), inputs);
    Instance instance = Instance.a2a(1, drawn).withDecimals(decimals);
    return instance.withCapacity(
        new Quantity(BigDecimal.valueOf(capacity), false).floorIn(instance));
  }

  @Override
  public String toString() {
    return name;
  }
}
