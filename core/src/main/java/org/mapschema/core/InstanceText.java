package org.mapschema.core;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** An instance as command-line options. */
final class InstanceText {

  /** More would not fit a command line. */
  private static final int MOST_PAIRS = 10_000;

  private InstanceText() {}

  static String options(Instance instance) {
    int m = instance.inputCount();
    String inputs =
        instance.problem() == Problem.X2Y
            ? "--x-sizes "
                + sizes(instance, 0, instance.xCount())
                + " --y-sizes "
                + sizes(instance, instance.xCount(), m)
            : "--sizes " + sizes(instance, 0, m);
    return inputs
        + (instance.problem() == Problem.PAIRS ? " --pair-list " + pairs(instance) : "")
        + (instance.room().fleet().isEmpty() ? " --capacity " : " --fleet ")
        + room(instance);
  }

  static String room(Instance instance) {
    List<ReducerRoom.Machines> fleet = instance.room().fleet();
    return fleet.isEmpty()
        ? instance.inUserUnit(instance.capacity()).toPlainString()
        : fleet.stream()
            .map(
                machines ->
                    instance.inUserUnit(machines.capacity()).toPlainString()
                        + (machines.count().isPresent() ? "x" + machines.count().getAsInt() : ""))
            .collect(Collectors.joining(","));
  }

  private static String pairs(Instance instance) {
    if (instance.pairCount() > MOST_PAIRS) {
      return "<" + instance.pairCount() + " pairs>";
    }
    StringJoiner list = new StringJoiner(",").setEmptyValue("''");
    instance.pairs().forEach((a, b) -> list.add(a + "-" + b));
    return list.toString();
  }

  private static String sizes(Instance instance, int from, int to) {
    StringJoiner list = new StringJoiner(",").setEmptyValue("''");
    for (int start = from; start < to; ) {
      int run = 1;
      while (start + run < to && instance.size(start + run) == instance.size(start)) {
        run++;
      }
      String size = instance.inUserUnit(instance.size(start)).toPlainString();
      list.add(run > 3 ? size + "x" + run : size);
      start += run > 3 ? run : 1;
    }
    return list.toString();
  }
}
