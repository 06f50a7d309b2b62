package org.mapschema.heuristics.internal.construct;

import java.util.List;
import java.util.stream.Stream;

/**
 * A schema as the blocks of a design, and independent parts that cover the pairs which those miss.
 *
 * @param name the construction
 * @param blocks the design's reducers
 * @param parts the rest
 * @param plans a plan for each part
 */
public record Decomposition(String name, Plan blocks, List<Part> parts, List<Plan> plans) {
  public Plan plan() {
    return Plan.of(name, Stream.concat(Stream.of(blocks), plans.stream()).toList());
  }
}
