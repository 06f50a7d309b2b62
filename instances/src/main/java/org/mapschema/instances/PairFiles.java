package org.mapschema.instances;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.read.PairEnds;
import org.mapschema.instances.internal.read.ReadSettings;
import org.mapschema.instances.internal.read.TextSource;
import org.mapschema.instances.internal.read.pairs.PairReader;
import org.mapschema.instances.output.Text;

/**
 * Reads the pairs that must meet. Repeats and either order are fine, and self-pairs are dropped and
 * counted.
 */
public final class PairFiles {
  private static final Pattern INLINE = Pattern.compile("(\\d{1,9})\\s*-\\s*(\\d{1,9})");

  private PairFiles() {}

  /**
   * The instance with only the pairs of a file, which has names, or indices if the instance has
   * none.
   */
  public static Instance read(Path path, Instance instance, ReadOptions options) {
    return PairReader.read(TextSource.of(path), instance, options.settings());
  }

  /**
   * The same without a list of sizes: the inputs are those that the table names, each of size 1.
   */
  public static Instance read(Path path, ReadOptions options) {
    return options.onFleet(
        PairReader.read(
            TextSource.of(path), options.capacityOr(Optional.empty()), options.settings()));
  }

  /** The instance with only these pairs of indices, as in {@code 0-1,1-2}. */
  public static Instance parse(String inline, Instance instance, ReadOptions options) {
    PairEnds pairs = new PairEnds();
    for (String term :
        inline.isBlank() ? List.<String>of() : Splitter.on(',').trimResults().splitToList(inline)) {
      Matcher pair = INLINE.matcher(term);
      if (!pair.matches()) {
        throw new InputException(Text.quote(term) + " is not a pair of indices such as 0-1");
      }
      pairs.add(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
    }
    ReadSettings settings = options.settings();
    pairs.countFrom(settings.sharedIndexBase() ? 0 : settings.indexBase().orElse(0));
    return pairs.applyTo(instance, "the inline pairs", settings);
  }
}
