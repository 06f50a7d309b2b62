package org.mapschema.heuristics.internal.design;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.mapschema.core.internal.arrays.Items;

/**
 * A covering with a hole: the images of a few base blocks cover all pairs but those among the last
 * points, which a smaller covering fills.
 *
 * @param v the number of points
 * @param k the most points in a block
 * @param hole the number of points in the hole
 * @param blockCount the number of blocks outside the hole
 * @param generators the group's
 * @param baseBlocks one block of each orbit
 */
public record Starter(
    int v, int k, int hole, int blockCount, List<int[]> generators, List<int[]> baseBlocks) {

  /** Reads what {@link #text} wrote. */
  static Starter parse(String line) {
    List<String> fields = Splitter.on('|').splitToList(line);
    int[] head = lists(fields.get(0)).get(0);
    return new Starter(
        head[0], head[1], head[2], head[3], lists(fields.get(1)), lists(fields.get(2)));
  }

  private static List<int[]> lists(String text) {
    return Splitter.on(',')
        .omitEmptyStrings()
        .splitToStream(text)
        .map(list -> Splitter.on(' ').splitToStream(list).mapToInt(Integer::parseInt).toArray())
        .toList();
  }

  /** One line of the stored designs. */
  public String text() {
    return Ints.join(" ", v, k, hole, blockCount) + "|" + text(generators) + "|" + text(baseBlocks);
  }

  private static String text(List<int[]> lists) {
    return lists.stream().map(list -> Ints.join(" ", list)).collect(Collectors.joining(","));
  }

  /** The whole covering. */
  public Blueprint filledFrom(Coverings catalogue) {
    Blueprint filling = catalogue.cover(hole, k);
    return new Blueprint(
        "stored design",
        blockCount + filling.blockCount(),
        () -> {
          PermutationGroup group = new PermutationGroup(v, generators);
          List<int[]> blocks = new ArrayList<>();
          baseBlocks.forEach(block -> blocks.addAll(group.develop(block)));
          int[] inHole = Items.range(v - hole, v);
          filling.builder().get().forEach(block -> blocks.add(Items.pick(inHole, block)));
          return blocks;
        });
  }
}
