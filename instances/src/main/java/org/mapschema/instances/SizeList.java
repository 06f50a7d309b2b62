package org.mapschema.instances;

import java.util.Optional;
import org.mapschema.core.Instance;
import org.mapschema.instances.internal.read.InlineSizes;
import org.mapschema.instances.internal.read.Sizes;

/** One list of inputs as it was read: exact sizes, names if it had any, and perhaps a capacity. */
public final class SizeList {
  /** The most inputs that a list may have. */
  public static final int MAX_INPUTS = 10_000_000;

  private final Sizes sizes;

  SizeList(Sizes sizes) {
    this.sizes = sizes;
  }

  /** Parses {@code 20,19.5,3x46}, where the last term is 46 inputs of size 3. */
  public static SizeList parse(String inline) {
    return parse(inline, ReadOptions.defaults());
  }

  /** The same, with the options' rounding and notices. */
  public static SizeList parse(String inline, ReadOptions options) {
    return new SizeList(InlineSizes.parse(inline, options.settings()));
  }

  public int count() {
    return sizes.count();
  }

  /** The capacity that the file states, as bin-packing files do. */
  public Optional<Quantity> capacity() {
    return sizes.capacity();
  }

  /** The A2A instance of these inputs. */
  public Instance toA2a(Quantity capacity) {
    return sizes.toA2a(capacity);
  }

  /**
   * The X2Y instance with these inputs as X. If the two lists share a name, all names get the
   * prefix {@code x:} or {@code y:}.
   */
  public Instance toX2y(SizeList y, Quantity capacity) {
    return sizes.toX2y(y.sizes, capacity);
  }
}
