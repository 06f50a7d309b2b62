package org.mapschema.heuristics.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapschema.heuristics.internal.search.Cooling;

/** Anneals a few base blocks until their images under a group cover every pair. */
final class BaseBlocks {
  /** Of sixteen moves, so many try any point at all. */
  private static final int UNFOCUSED = 3;

  /** Within these limits, a move weighs all the points that could take a member's place. */
  private static final int MOST_WEIGHED_BLOCK = 8;

  private static final int MOST_WEIGHED_POINTS = 256;
  private static final int MOST_WEIGHED_ORBITS = 256;

  /** Such a move takes about as long as so many others. */
  private static final int WEIGHING_WORK = 3;

  private final OrbitCoverage coverage;
  private final int blockSize;
  private final SplittableRandom random;
  private final List<Block> blocks = new ArrayList<>();
  private final int[] removed;
  private final boolean weighs;
  private final double temperature;

  /** The odds of a state with so many more uncovered orbits. */
  private final double[] odds;

  private long moves;

  /** A base block, which is always a union of atoms. */
  private static final class Block {
    final int[][] atoms;
    final int[] atomOf;
    final int[] points;
    int size;

    Block(int[][] atoms, int pointCount, int blockSize) {
      this.atoms = atoms;
      atomOf = new int[pointCount];
      points = new int[blockSize];
      for (int atom = 0; atom < atoms.length; atom++) {
        for (int point : atoms[atom]) {
          atomOf[point] = atom;
        }
      }
    }
  }

  BaseBlocks(OrbitCoverage coverage, int blockSize, SplittableRandom random) {
    this.coverage = coverage;
    this.blockSize = blockSize;
    this.random = random;
    removed = new int[blockSize];
    weighs =
        blockSize > 3
            && blockSize <= MOST_WEIGHED_BLOCK
            && coverage.points <= MOST_WEIGHED_POINTS
            && coverage.orbitCount <= MOST_WEIGHED_ORBITS;
    temperature = 0.17 + (weighs ? 0.04 : 0.06) * random.nextDouble();
    odds =
        IntStream.range(0, MOST_WEIGHED_BLOCK)
            .mapToDouble(worse -> StrictMath.exp(-worse / temperature))
            .toArray();
  }

  void addBlock(int[][] atoms) {
    blocks.add(new Block(atoms, coverage.points, blockSize));
  }

  List<int[]> blocks() {
    return blocks.stream().map(block -> Arrays.copyOf(block.points, block.size)).toList();
  }

  /**
   * Goes on, with twice the moves each time, while it comes ever closer to covering all orbits. The
   * first round may leave so many uncovered. Tells whether it covered all.
   */
  boolean settle(long firstMoves, long mostMoves, int firstTolerated) {
    int tolerated = firstTolerated;
    for (long round = firstMoves; round <= mostMoves; round *= 2) {
      int fewestUncovered = anneal(moves + round);
      if (fewestUncovered == 0) {
        return true;
      }
      if (fewestUncovered > tolerated || (tolerated == 1 && random.nextBoolean())) {
        break;
      }
      tolerated = Math.max(1, tolerated * 3 / 4);
    }
    return false;
  }

  /** Returns the fewest uncovered orbits seen. */
  private int anneal(long lastMove) {
    int fewest = coverage.uncovered;
    while (moves < lastMove && fewest > 0) {
      Block block = blocks.get(random.nextInt(blocks.size()));
      if (weighs && block.size == blockSize && block.atoms.length == coverage.points) {
        redraw(block);
        moves += WEIGHING_WORK;
      } else {
        tryAtom(block, block.atoms[block.atomOf[promisingPoint(block)]]);
        moves++;
      }
      fewest = Math.min(fewest, coverage.uncovered);
    }
    return fewest;
  }

  /** Lifts one member, and draws its successor by the odds of the states that would result. */
  private void redraw(Block block) {
    int old = block.points[random.nextInt(blockSize)];
    remove(block, old);
    int chosen = old;
    double total = odds[block.size - coverage.gain(old, block.points, block.size)];
    for (int word = 0; word < coverage.words(); word++) {
      for (long bits = coverage.promising(word, block.points, block.size);
          bits != 0;
          bits &= bits - 1) {
        int point = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        if (point != old) {
          double weight = odds[block.size - coverage.gain(point, block.points, block.size)];
          total += weight;
          chosen = random.nextDouble() * total < weight ? point : chosen;
        }
      }
    }
    add(block, chosen);
  }

  /** Puts an atom in the place of random ones, and mostly takes that back if it covers less. */
  private void tryAtom(Block block, int[] atom) {
    if (atom.length > blockSize || position(block, atom[0]) >= 0) {
      return;
    }
    int before = coverage.uncovered;
    int count = 0;
    while (block.size + atom.length > blockSize) {
      for (int point : block.atoms[block.atomOf[block.points[random.nextInt(block.size)]]]) {
        remove(block, point);
        removed[count++] = point;
      }
    }
    for (int point : atom) {
      add(block, point);
    }
    int worse = coverage.uncovered - before;
    if (worse > 0 && worse >= Cooling.tolerance(temperature, random.nextInt())) {
      for (int point : atom) {
        remove(block, point);
      }
      while (count > 0) {
        add(block, removed[--count]);
      }
    }
  }

  /** Mostly a point that makes, with some member of the block, a pair of an uncovered orbit. */
  private int promisingPoint(Block block) {
    int points = coverage.points;
    int point = random.nextInt(points);
    if (block.size == 0 || random.nextInt(16) < UNFOCUSED) {
      return point;
    }
    int member = block.points[random.nextInt(block.size)];
    for (int tried = 0;
        tried < points && (point == member || coverage.covers(member, point));
        tried++) {
      point = point + 1 < points ? point + 1 : 0;
    }
    return point;
  }

  private void add(Block block, int point) {
    coverage.add(point, block.points, block.size);
    block.points[block.size++] = point;
  }

  private void remove(Block block, int point) {
    block.points[position(block, point)] = block.points[--block.size];
    coverage.remove(point, block.points, block.size);
  }

  private static int position(Block block, int point) {
    int i = block.size - 1;
    while (i >= 0 && block.points[i] != point) {
      i--;
    }
    return i;
  }
}
