package org.mapschema.heuristics.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Anneals a few base blocks until their images under a {@link Symmetry} cover every pair. */
final class BaseBlocks {
  /** Of sixteen moves, so many try any point at all. */
  private static final int UNFOCUSED = 3;

  private final Symmetry symmetry;
  private final int blockSize;
  private final SplittableRandom random;
  private final List<Block> blocks = new ArrayList<>();
  private final int[] coverage;
  private final int[] removed;
  private int uncovered;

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

  BaseBlocks(Symmetry symmetry, int blockSize, SplittableRandom random) {
    this.symmetry = symmetry;
    this.blockSize = blockSize;
    this.random = random;
    coverage = new int[symmetry.orbitCount];
    uncovered = coverage.length;
    removed = new int[blockSize];
  }

  void addBlock(int[][] atoms) {
    blocks.add(new Block(atoms, symmetry.points, blockSize));
  }

  /**
   * Makes so many moves, or fewer if every pair is covered. Returns the fewest uncovered orbits
   * seen.
   */
  int anneal(long moves, double temperature) {
    int fewest = uncovered;
    double[] acceptance =
        IntStream.range(0, 8).mapToDouble(worse -> StrictMath.exp(-worse / temperature)).toArray();
    for (long move = 0; move < moves && uncovered > 0; move++) {
      Block block = blocks.get(random.nextInt(blocks.size()));
      int[] atom = block.atoms[block.atomOf[promisingPoint(block)]];
      if (atom.length > blockSize || position(block, atom[0]) >= 0) {
        continue;
      }
      int before = uncovered;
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
      int worse = uncovered - before;
      fewest = Math.min(fewest, uncovered);
      if (worse > 0 && (worse >= acceptance.length || random.nextDouble() >= acceptance[worse])) {
        for (int point : atom) {
          remove(block, point);
        }
        while (count > 0) {
          add(block, removed[--count]);
        }
      }
    }
    return fewest;
  }

  /** Mostly a point that makes, with some member of the block, a pair of an uncovered orbit. */
  private int promisingPoint(Block block) {
    int point = random.nextInt(symmetry.points);
    if (block.size == 0 || random.nextInt(16) < UNFOCUSED) {
      return point;
    }
    int member = block.points[random.nextInt(block.size)];
    int row = member * symmetry.points;
    for (int tried = 0;
        tried < symmetry.points
            && (point == member || coverage[symmetry.pairOrbit[row + point]] > 0);
        tried++) {
      point = point + 1 < symmetry.points ? point + 1 : 0;
    }
    return point;
  }

  List<int[]> develop() {
    return blocks.stream()
        .flatMap(block -> symmetry.develop(Arrays.copyOf(block.points, block.size)).stream())
        .toList();
  }

  private void add(Block block, int point) {
    int row = point * symmetry.points;
    for (int i = 0; i < block.size; i++) {
      uncovered -= (coverage[symmetry.pairOrbit[row + block.points[i]]]++ - 1) >>> 31;
    }
    block.points[block.size++] = point;
  }

  private void remove(Block block, int point) {
    block.points[position(block, point)] = block.points[--block.size];
    int row = point * symmetry.points;
    for (int i = 0; i < block.size; i++) {
      uncovered += (--coverage[symmetry.pairOrbit[row + block.points[i]]] - 1) >>> 31;
    }
  }

  private static int position(Block block, int point) {
    int i = block.size - 1;
    while (i >= 0 && block.points[i] != point) {
      i--;
    }
    return i;
  }
}
