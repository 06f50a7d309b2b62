package org.mapschema.instances.internal.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.SizeList;
import org.mapschema.instances.internal.SideNames;
import org.mapschema.instances.output.Text;

/**
 * One list of inputs while it is read: exact sizes, names if it has any, and perhaps a capacity.
 */
public final class Sizes {
  public static final int MAX_DECIMALS = 18;

  private static final String ROUND_UP = "; round the sizes up, as with --round-up 6";

  private final ReadSettings settings;
  private final SizeTally tally = new SizeTally();
  private String wayOutOfRepeats = "";

  private long[] sizes = new long[16];
  private int count;
  private int decimals;
  private final Map<String, Integer> indexOfName = new LinkedHashMap<>();
  private Optional<ListUnit> unit = Optional.empty();
  Optional<Quantity> capacity = Optional.empty();

  public Sizes(ReadSettings settings) {
    this.settings = settings;
  }

  /** What to advise if a name is repeated. */
  public Sizes onRepeat(String advice) {
    wayOutOfRepeats = "; " + advice;
    return this;
  }

  /** Notes the unit that the list names for all its sizes. */
  public void countIn(ListUnit own) {
    unit = Optional.of(own);
  }

  /** Says what was read, and warns of what is in doubt. */
  public Sizes reported(String source, String origin, SizeUnit stated) {
    String first =
        count == 0
            ? ""
            : "; the first is "
                + (indexOfName.containsValue(0)
                    ? Text.quote(indexOfName.keySet().iterator().next()) + " with "
                    : "")
                + BigDecimal.valueOf(sizes[0], decimals).stripTrailingZeros().toPlainString();
    settings
        .summaries()
        .accept(
            "read "
                + Plural.of(count, "input")
                + " from "
                + source
                + ": "
                + origin
                + ", "
                + unit.filter(ListUnit::isMultiple)
                    .map(own -> "in " + own.name())
                    .orElse(tally.unit(stated).phrase)
                + first);
    return warned(source, stated);
  }

  /** Only warns, for sizes that the user has just typed or that are an instance's own. */
  Sizes warned(String source, SizeUnit stated) {
    unit = unit.or(tally.unit(stated)::implied);
    tally
        .warnings(stated, settings)
        .forEach(warning -> settings.notices().accept(source + ": " + warning));
    return this;
  }

  public int count() {
    return count;
  }

  /** The capacity that the file states, as bin-packing files do. */
  public Optional<Quantity> capacity() {
    return capacity;
  }

  /** Whether the last of four or more sizes is the sum of the others. */
  public boolean endsWithItsSum() {
    long rest = count < 4 ? -1 : sizes[count - 1];
    for (int i = 0; i < count - 1 && rest >= 0; i++) {
      rest -= sizes[i];
    }
    return rest == 0 && sizes[count - 1] > 0;
  }

  void requireRoom(long more) {
    if (more > SizeList.MAX_INPUTS - count) {
      throw new InputException("there are more inputs than the limit of " + SizeList.MAX_INPUTS);
    }
  }

  void add(long size, @Nullable String name) {
    add(new Quantity(BigDecimal.valueOf(size), false), name);
  }

  public void add(Quantity amount, @Nullable String name) {
    requireRoom(1);
    BigDecimal size = tally.admit(amount, settings.roundUp());
    if (size.signum() < 0) {
      throw new InputException("the size " + size + " is negative");
    }
    HeapLimit.NAMES.require(indexOfName.size());
    if (name != null && indexOfName.putIfAbsent(name, count) != null) {
      throw new InputException("the name " + Text.quote(name) + " is repeated" + wayOutOfRepeats);
    }
    int needed = decimalsOf(size);
    if (needed > decimals) {
      sizes = scaled(sizes.length, needed, BigDecimal.ONE);
      decimals = needed;
    }
    if (count == sizes.length) {
      sizes = Arrays.copyOf(sizes, Math.min(SizeList.MAX_INPUTS, 2 * count));
    }
    sizes[count++] = integer(size, decimals);
  }

  /** The A2A instance of these inputs. */
  public Instance toA2a(Quantity capacity) {
    int scale = Math.max(decimals, decimalsOf(capacity.value()));
    Instance instance =
        marked(
            Instance.a2a(integer(capacity.value(), scale), scaled(scale, capacity))
                .withDecimals(scale),
            capacity);
    return indexOfName.isEmpty() ? instance : instance.withNames(names(0));
  }

  /**
   * The X2Y instance with these inputs as X. If the two lists share a name, all names get the
   * prefix {@code x:} or {@code y:}.
   */
  public Instance toX2y(Sizes y, Quantity capacity) {
    int scale = Math.max(Math.max(decimals, y.decimals), decimalsOf(capacity.value()));
    if (!capacity.inBytes()) {
      requireOneUnit(y);
    }
    Instance instance =
        marked(
            y.marked(
                Instance.x2y(
                        integer(capacity.value(), scale),
                        scaled(scale, capacity),
                        y.scaled(scale, capacity))
                    .withDecimals(scale),
                capacity),
            capacity);
    if (indexOfName.isEmpty() && y.indexOfName.isEmpty()) {
      return instance;
    }
    return instance.withNames(SideNames.distinct(names(0), y.names(count)));
  }

  private void requireOneUnit(Sizes y) {
    String units =
        "X is "
            + unit.map(own -> "in " + own.name()).orElse("without a unit")
            + " and Y is "
            + y.unit.map(own -> "in " + own.name()).orElse("without a unit");
    if (factor().compareTo(y.factor()) == 0) {
      return;
    }
    if (unit.isPresent() && y.unit.isPresent()) {
      throw new InputException(
          units
              + ", and the capacity has no unit; "
              + (unit.get().ofBytes() && y.unit.get().ofBytes()
                  ? "give it one, as in --capacity 4GiB"
                  : "write both lists and the capacity in one unit"));
    }
    settings
        .notices()
        .accept(units + "; both, and the capacity, were taken to be in that one unit");
  }

  private BigDecimal factor() {
    return unit.map(ListUnit::factor).orElse(BigDecimal.ONE);
  }

  /** With what later amounts, and the verdicts, need to know of these sizes. */
  private Instance marked(Instance instance, Quantity capacity) {
    Instance counted =
        capacity.inBytes() || unit.filter(own -> own.ofBytes() && own.isMultiple()).isPresent()
            ? instance.withUnitBytes(capacity.inBytes() ? 1 : factor().longValueExact())
            : instance;
    return tally.hasRounded() ? counted.withSizesRoundedUp() : counted;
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

  /** The sizes in the capacity's unit, which a program may give only after the list is read. */
  private long[] scaled(int scale, Quantity capacity) {
    return scaled(count, scale, capacity.inBytes() ? factor() : BigDecimal.ONE);
  }

  private long[] scaled(int length, int scale, BigDecimal factor) {
    long[] scaled = Arrays.copyOf(sizes, length);
    if (scale > decimals || factor.compareTo(BigDecimal.ONE) > 0) {
      for (int i = 0; i < count; i++) {
        scaled[i] = integer(BigDecimal.valueOf(sizes[i], decimals).multiply(factor), scale);
      }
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
      throw new InputException(
          value + " has more decimals than the limit of " + MAX_DECIMALS + ROUND_UP);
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
                  ? " once it is scaled to keep " + scale + " decimals exact" + ROUND_UP
                  : "; use a coarser unit"),
          e);
    }
  }
}
