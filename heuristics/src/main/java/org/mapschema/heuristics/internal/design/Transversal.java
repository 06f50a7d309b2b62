package org.mapschema.heuristics.internal.design;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * Transversal designs: k groups of n cells, and n^2 blocks that take one cell of each group, so
 * that any two cells of different groups meet once. An order that is no prime power is a product of
 * fields (MacNeish).
 */
public final class Transversal {
  private Transversal() {}

  /** The most groups that can be built for an order of at least 2. */
  public static int mostGroups(int order) {
    return Collections.min(FiniteField.primePowerFactors(order)) + 1;
  }

  /** Passes on each block as the cell, from 0 to n - 1, that it takes from each group. */
  public static void forEachBlock(int groups, int order, Consumer<int[]> sink) {
    checkArgument(groups <= mostGroups(order), "order %s has no %s groups", order, groups);
    List<FiniteField> fields =
        FiniteField.primePowerFactors(order).stream().map(FiniteField::new).toList();
    for (int slope = 0; slope < order; slope++) {
      int[][] products = new int[fields.size()][groups - 1];
      for (int f = 0, place = 1; f < products.length; place *= fields.get(f++).order) {
        FiniteField field = fields.get(f);
        int digit = slope / place % field.order;
        Arrays.setAll(products[f], group -> field.multiply(digit, group));
      }
      for (int offset = 0; offset < order; offset++) {
        int[] block = new int[groups];
        block[groups - 1] = slope;
        for (int f = 0, place = 1; f < products.length; place *= fields.get(f++).order) {
          FiniteField field = fields.get(f);
          int digit = offset / place % field.order;
          for (int group = 0; group < groups - 1; group++) {
            block[group] += place * field.add(products[f][group], digit);
          }
        }
        sink.accept(block);
      }
    }
  }
}
