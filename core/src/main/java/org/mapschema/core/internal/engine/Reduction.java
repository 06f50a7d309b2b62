package org.mapschema.core.internal.engine;

import java.util.function.UnaryOperator;
import org.mapschema.core.Instance;
import org.mapschema.core.Schema;
import org.mapschema.core.internal.arrays.Items;

/**
 * A simpler instance, and the way back from it.
 *
 * @param shrunk each of its pairs must fit a reducer, and be stored
 * @param lift turns a schema of it into reducers of the instance that it stands for
 */
public record Reduction(Instance shrunk, UnaryOperator<Schema> lift) {
  /** For other pairs, or other capacities, on the same inputs. */
  public static Reduction onSameInputs(Instance shrunk) {
    return new Reduction(shrunk, UnaryOperator.identity());
  }

  /** Input i of the shrunk instance is {@code inputs[i]}. */
  public static Reduction onInputs(Instance shrunk, int[] inputs) {
    return new Reduction(
        shrunk, schema -> schema.withGroups(shrunk, group -> Items.pick(inputs, group)));
  }
}
