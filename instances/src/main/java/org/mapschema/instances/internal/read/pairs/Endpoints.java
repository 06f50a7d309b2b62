package org.mapschema.instances.internal.read.pairs;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.RequiredPairs;
import org.mapschema.core.internal.text.Plural;
import org.mapschema.instances.Quantity;
import org.mapschema.instances.internal.read.Amounts;
import org.mapschema.instances.internal.read.HeapLimit;
import org.mapschema.instances.internal.read.Omissions;
import org.mapschema.instances.internal.read.PairEnds;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.SizeUnit;
import org.mapschema.instances.internal.read.Sizes;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.output.Text;

/** Turns what a file of pairs calls its inputs into indices, and collects the pairs. */
final class Endpoints {
  final TextSource source;
  final ReadSettings settings;
  final Omissions omissions = new Omissions();

  /** Without a list of sizes, the file itself names the inputs. */
  private final Optional<Instance> given;

  private final Map<String, Integer> indexOfName;
  private final boolean takesPositions;
  private final PairEnds pairs = new PairEnds();

  /** Where the pairs go at once, if they are not to be kept. */
  private Optional<RequiredPairs.Visitor> stream = Optional.empty();

  private final int count;

  /** The least and the greatest position, as the file writes them. */
  private int least = Integer.MAX_VALUE;

  private int greatest = -1;
  private boolean byName;

  Endpoints(TextSource source, Optional<Instance> given, ReadSettings settings) {
    this.source = source;
    this.settings = settings;
    this.given = given;
    count = given.map(Instance::inputCount).orElse(0);
    indexOfName =
        given.filter(Instance::hasNames).map(PairEnds::indexOfName).orElseGet(LinkedHashMap::new);
    takesPositions =
        given.isPresent()
            && (indexOfName.isEmpty()
                || (settings.indexBase().isPresent()
                    && !(settings.sharedIndexBase()
                        && indexOfName.keySet().stream().anyMatch(Amounts::isPlain))));
  }

  void streamTo(RequiredPairs.Visitor visitor) {
    stream = Optional.of(visitor);
  }

  boolean streams() {
    return stream.isPresent();
  }

  boolean hasList() {
    return given.isPresent();
  }

  /** Whether the list of sizes has such an input, under either base. */
  boolean isKnown(String word) {
    Integer number = Amounts.index(word, count);
    return hasList()
        && (indexOfName.containsKey(word)
            || (number != null
                && (takesPositions
                    ? 0 <= number && number <= count
                    : indexOfName.containsKey(number.toString()))));
  }

  /** Whether the list, or else the file so far, has this name. */
  boolean isName(String word) {
    return indexOfName.containsKey(word);
  }

  /** Whether the list, if there is one, has so many inputs. */
  boolean mayNumber(int inputs) {
    return !hasList() || inputs == count;
  }

  int input(String word) {
    Integer number = takesPositions ? Amounts.index(word, count) : null;
    if (number != null) {
      return position(number);
    }
    Integer input = indexOfName.get(word);
    if (input == null && hasList()) {
      Integer whole = Amounts.index(word, count);
      input = whole == null || Amounts.isPlain(word) ? null : indexOfName.get(whole.toString());
      if (input == null) {
        throw new InputException(
            Text.quote(word) + " is not the name of an input; " + wayOut(word));
      }
    } else if (input == null) {
      HeapLimit.NAMES.require(indexOfName.size());
      input = indexOfName.size();
      indexOfName.put(word, input);
    }
    byName = true;
    return input;
  }

  private String wayOut(String word) {
    String columns = "--pair-columns and --pairs-layout say where the pairs are";
    if (indexOfName.isEmpty()) {
      return "they have no names, and are numbered from 0 to " + (count - 1) + ", and " + columns;
    }
    return IntStream.range(0, count)
        .mapToObj(given.orElseThrow()::name)
        .filter(name -> bare(name).equalsIgnoreCase(bare(word)))
        .findFirst()
        .map(name -> "the list has " + Text.quote(name) + ", so write the names alike")
        .orElseGet(
            () ->
                "the list has names such as "
                    + Text.quote(given.orElseThrow().name(0))
                    + ", which --name-column chooses, and "
                    + columns
                    + (Amounts.isPlain(word) ? "; --pairs-base reads numbers as positions" : ""));
  }

  /** Without folders and endings. */
  private static String bare(String name) {
    return name.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\..*", "");
  }

  /** A position in the list, from a base that is settled at the end. */
  int position(int number) {
    if (!hasList()) {
      return input(Integer.toString(number));
    }
    least = Math.min(least, number);
    greatest = Math.max(greatest, number);
    int base = base();
    if (least < base || greatest - base >= count) {
      throw new InputException(
          "there is no input "
              + (least < base ? least : greatest)
              + ", as they are numbered from "
              + base
              + " to "
              + (count - 1 + base)
              + "; --index-base, or --pairs-base for the pairs alone, says where the numbers start,"
              + " and --pair-columns where they are");
    }
    return streams() ? number - base : number;
  }

  private int base() {
    return settings.sharedIndexBase() && least == 0 && !streams()
        ? 0
        : settings.indexBase().orElse(0);
  }

  /** The inputs of a format that numbers so many vertices from this base. */
  int[] vertices(int vertices, int base) {
    HeapLimit.NAMES.require(hasList() ? 0 : vertices);
    boolean named =
        !hasList()
            || IntStream.range(base, base + vertices)
                .allMatch(vertex -> isName(Integer.toString(vertex)));
    if (!named && vertices != count) {
      throw new InputException(
          "it has " + vertices + " vertices, but there are " + Plural.of(count, "input"));
    }
    return IntStream.range(0, vertices)
        .map(
            i ->
                !hasList()
                    ? input(Integer.toString(base + i))
                    : named ? requireNonNull(indexOfName.get(Integer.toString(base + i))) : i)
        .toArray();
  }

  void add(int a, int b) {
    if (stream.isPresent()) {
      stream.get().accept(a, b);
    } else {
      pairs.add(a, b);
    }
  }

  /** The inputs that the file has named. */
  Sizes inputs() {
    Sizes sizes = new Sizes(settings);
    indexOfName.keySet().forEach(name -> sizes.add(new Quantity(BigDecimal.ONE, false), name));
    return sizes.reported(
        source.name(), "the names in its pairs, each of size 1", SizeUnit.UNKNOWN);
  }

  Instance applyTo(Instance instance, String how) {
    pairs.countFrom(settleBase());
    return pairs.reported(instance, source.name(), how, settings);
  }

  /** Once all is read: tells what was passed over or assumed, and returns the base. */
  int settleBase() {
    int base = greatest < 0 ? 0 : base();
    if (byName && greatest >= 0 && (base > 0 || takesPositions)) {
      throw new InputException(
          source.name()
              + " has both names and numbers; without --index-base, all are read as names");
    }
    omissions.tell(source.name() + ", ", settings);
    if (greatest >= 0
        && (settings.indexBase().isEmpty() ? least > 0 : base != settings.indexBase().getAsInt())) {
      settings
          .notices()
          .accept(
              source.name()
                  + (least > 0
                      ? ": it has no 0, yet its numbers were read as counting from 0; --index-base"
                          + " 1 overrides that"
                      : ": it has a 0, so its numbers were read as counting from 0"));
    }
    return base;
  }
}
