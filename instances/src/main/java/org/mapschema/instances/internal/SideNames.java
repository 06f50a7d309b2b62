package org.mapschema.instances.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapschema.core.Instance;
import org.mapschema.core.Problem;

/** If X and Y share a name, all names get their side as a prefix, which keeps them distinct. */
public final class SideNames {
  private static final String X = "x:";
  private static final String Y = "y:";

  private SideNames() {}

  public static List<String> distinct(List<String> xNames, List<String> yNames) {
    boolean clash = !Collections.disjoint(new HashSet<>(xNames), yNames);
    return Stream.concat(
            xNames.stream().map(name -> clash ? X + name : name),
            yNames.stream().map(name -> clash ? Y + name : name))
        .toList();
  }

  /** What the inputs of X2Y were called before the sides came to share a name, or ceased to. */
  public static Map<String, Integer> formerNames(Instance instance) {
    if (instance.problem() != Problem.X2Y) {
      return Map.of();
    }
    IntFunction<String> own = own(instance);
    Map<String, Integer> former = new HashMap<>();
    for (int i = 0; i < instance.inputCount(); i++) {
      former.merge(
          own.apply(i).equals(instance.name(i))
              ? onSide(i < instance.xCount(), own.apply(i))
              : own.apply(i),
          i,
          (one, other) -> -1);
    }
    former.values().removeIf(input -> input < 0);
    return former;
  }

  public static String onSide(boolean inX, String name) {
    return (inX ? X : Y) + name;
  }

  /** Whether the sides share a name. */
  public static boolean arePrefixed(Instance instance) {
    if (instance.problem() != Problem.X2Y) {
      return false;
    }
    List<String> names =
        IntStream.range(0, instance.inputCount()).mapToObj(instance::name).toList();
    List<String> bare =
        names.stream().map(name -> name.substring(Math.min(X.length(), name.length()))).toList();
    return names.equals(
        distinct(bare.subList(0, instance.xCount()), bare.subList(instance.xCount(), bare.size())));
  }

  /** Each input's name as its user gave it. */
  public static IntFunction<String> own(Instance instance) {
    return arePrefixed(instance)
        ? input -> instance.name(input).substring(X.length())
        : instance::name;
  }
}
