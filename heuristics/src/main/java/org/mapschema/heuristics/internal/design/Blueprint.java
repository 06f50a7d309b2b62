package org.mapschema.heuristics.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A covering that can be built, and what it would take.
 *
 * @param name the construction
 * @param blockCount at most this many blocks
 * @param builder builds the blocks
 */
public record Blueprint(String name, long blockCount, Supplier<List<int[]>> builder) {
  /** The same design without its points from {@code points} on. */
  Blueprint truncatedTo(int points) {
    return new Blueprint(
        name,
        blockCount,
        () ->
            builder.get().stream()
                .map(block -> Arrays.stream(block).filter(point -> point < points).toArray())
                .filter(block -> block.length > 1)
                .toList());
  }

  /** The design with each point replaced by {@code weight} points. */
  Blueprint blownUp(int weight) {
    return new Blueprint(
        name,
        blockCount,
        () ->
            builder.get().stream()
                .map(
                    block ->
                        Arrays.stream(block)
                            .flatMap(point -> IntStream.range(point * weight, (point + 1) * weight))
                            .toArray())
                .toList());
  }
}
