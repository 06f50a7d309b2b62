package org.mapschema.instances.internal.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.output.Text;

/**
 * One list of inputs while it is read: exact sizes, names if it has any, and perhaps a capacity.
 */
public final class Sizes {
  private static final int MAX_DECIMALS = 18;

  private long[] sizes = new long[16];
  private int count;
  private int decimals;
  private final Map<String, Integer> indexOfName = new LinkedHashMap<>();
  Optional<Quantity> capacity = Optional.empty();

  public int count() {
    return count;
  }

  /** The capacity that the file states, as bin-packing files do. */
  public Optional<Quantity> capacity() {
    return capacity;
  }

  void requireRoom(long more) {
    if (more > SizeList.MAX_INPUTS - count) {
      throw new InputException("there are more inputs than the limit of " + SizeList.MAX_INPUTS);
    }
  }

  public void add(BigDecimal size, @Nullable String name) {
    requireRoom(1);
    if (size.signum() < 0) {
      throw new InputException("the size " + size + " is negative");
    }
    if (name != null && indexOfName.putIfAbsent(name, count) != null) {
      throw new InputException("the name " + Text.quote(name) + " is repeated");
    }
    int needed = decimalsOf(size);
    if (needed > decimals) {
      sizes = scaled(sizes.length, needed);
      decimals = needed;
    }
    if (count == sizes.length) {
      sizes = Arrays.copyOf(sizes, Math.min(SizeList.MAX_INPUTS, 2 * count));
    }
    sizes[count++] = integer(size, decimals);
  }

  public BigDecimal total() {
    return Arrays.stream(sizes, 0, count)
        .mapToObj(size -> BigDecimal.valueOf(size, decimals))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The A2A instance of these inputs. */
  public Instance toA2a(Quantity capacity) {
    int scale = Math.max(decimals, decimalsOf(capacity.value()));
    Instance instance =
        Instance.a2a(integer(capacity.value(), scale), scaled(count, scale)).withDecimals(scale);
    return indexOfName.isEmpty() ? instance : instance.withNames(names(0));
  }

  /**
   * The X2Y instance with these inputs as X. If the two lists share a name, all names get the
   * prefix {@code x:} or {@code y:}.
   */
  public Instance toX2y(Sizes y, Quantity capacity) {
    int scale = Math.max(Math.max(decimals, y.decimals), decimalsOf(capacity.value()));
    Instance instance =
        Instance.x2y(
                integer(capacity.value(), scale), scaled(count, scale), y.scaled(y.count, scale))
            .withDecimals(scale);
    if (indexOfName.isEmpty() && y.indexOfName.isEmpty()) {
      return instance;
    }
    List<String> xNames = names(0);
    List<String> yNames = y.names(count);
    boolean clash = !Collections.disjoint(new HashSet<>(xNames), yNames);
    return instance.withNames(
        Stream.concat(
                xNames.stream().map(name -> clash ? "x:" + name : name),
                yNames.stream().map(name -> clash ? "y:" + name : name))
            .toList());
  }

  /** An input without a name is called by its index, primed if that is someone's name. */
  private List<String> names(int firstIndex) {
    String[] names = new String[count];
    indexOfName.forEach((name, index) -> names[index] = name);
    for (int i = 0; i < count; i++) {
      if (names[i] == null) {
        String name = Integer.toString(firstIndex + i);
        while (indexOfName.containsKey(name)) {
          name += "'";
        }
        names[i] = name;
      }
    }
    return Arrays.asList(names);
  }

  private long[] scaled(int length, int scale) {
    long[] scaled = Arrays.copyOf(sizes, length);
    for (int i = 0; scale > decimals && i < count; i++) {
      scaled[i] = integer(BigDecimal.valueOf(sizes[i], decimals), scale);
    }
    return scaled;
  }

  private static int decimalsOf(BigDecimal value) {
    if (Math.abs((long) value.scale()) > 100 + Amounts.MAX_EXPONENT) {
      throw new InputException(
          "the exponent of " + value + " is beyond the limit of " + Amounts.MAX_EXPONENT);
    }
    int decimals = value.scale() <= 0 ? 0 : Math.max(0, value.stripTrailingZeros().scale());
    if (decimals > MAX_DECIMALS) {
      throw new InputException(value + " has more decimals than the limit of " + MAX_DECIMALS);
    }
    return decimals;
  }

  private static long integer(BigDecimal value, int scale) {
    try {
      return value.movePointRight(scale).longValueExact();
    } catch (ArithmeticException e) {
      throw new InputException(
          value
              + " is beyond the limit of 2^63"
              + (scale > 0
                  ? " once it is scaled to keep " + scale + " decimals exact; round the sizes up"
                  : "; use a coarser unit"),
          e);
    }
  }
}
