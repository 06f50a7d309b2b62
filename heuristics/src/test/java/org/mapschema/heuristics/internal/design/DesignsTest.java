package org.mapschema.heuristics.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Objective;
import org.mapschema.core.Schema;
import org.mapschema.core.bounds.LowerBounds;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.Samples;

class DesignsTest {
  private static void assertCovers(List<int[]> blocks, int v, int k) {
    assertThat(SchemaVerifier.verify(Samples.unit(v, k), Schema.of(blocks)).violations())
        .as("v = %s, k = %s", v, k)
        .isEmpty();
  }

  @Test
  void everyPrimePowerGivesAField() {
    int[] orders = IntStream.rangeClosed(1, 130).filter(FiniteField::isOrder).toArray();
    assertThat(orders)
        .hasSize(44)
        .contains(4, 8, 9, 27, 81, 121, 125, 128)
        .doesNotContain(1, 6, 12, 100);
    Random random = new Random(1);
    for (int order : orders) {
      FiniteField field = new FiniteField(order);
      for (int round = 0; round < 200; round++) {
        int a = 1 + random.nextInt(order - 1);
        int b = random.nextInt(order);
        int c = random.nextInt(order);
        assertThat(field.multiply(a, field.add(b, c)))
            .isEqualTo(field.add(field.multiply(a, b), field.multiply(a, c)));
        assertThat(field.multiply(a, b) == field.multiply(a, c)).isEqualTo(b == c);
      }
    }
  }

  @Test
  void triplesAreOptimalForEveryV() {
    for (int v = 4; v <= 130; v++) {
      List<int[]> blocks = TripleSystems.cover(v);
      assertCovers(blocks, v, 3);
      assertThat(blocks)
          .hasSize((int) LowerBounds.of(Samples.unit(v, 3)).best(Objective.REDUCERS).value())
          .hasSize((int) TripleSystems.blockCount(v));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2", "2,4", "2,8", "2,9", "3,3", "3,4", "4,2"})
  void geometriesCoverEachPairOnce(int dimension, int order) {
    int affine = IntMath.pow(order, dimension);
    assertCovers(Geometry.affineLines(dimension, order), affine, order);
    assertThat(Geometry.affineLines(dimension, order))
        .hasSize(affine * (affine - 1) / order / (order - 1));
    int projective = (int) Geometry.projectivePoints(dimension, order);
    assertCovers(Geometry.projectiveLines(dimension, order), projective, order + 1);
    assertThat(Geometry.projectiveLines(dimension, order))
        .hasSize(projective * (projective - 1) / order / (order + 1));
  }

  @Test
  void transversalDesignsJoinAnyTwoCellsOnce() {
    for (int order = 2; order <= 40; order++) {
      int groups = Math.min(6, Transversal.mostGroups(order));
      Set<List<Integer>> pairs = new HashSet<>();
      Transversal.forEachBlock(
          groups,
          order,
          block -> {
            for (int a = 0; a < groups; a++) {
              for (int b = 0; b < a; b++) {
                assertThat(pairs.add(List.of(a, b, block[a], block[b]))).isTrue();
              }
            }
          });
      assertThat(pairs).hasSize(order * order * groups * (groups - 1) / 2);
    }
  }

  @Test
  void theCatalogueBuildsWhatItPromises() {
    Catalogue catalogue = new Catalogue();
    for (int v = 2; v <= 70; v++) {
      for (int k = 2; k <= 14; k++) {
        List<int[]> blocks = catalogue.cover(v, k).builder().get();
        assertCovers(blocks, v, k);
        assertThat((long) blocks.size()).isLessThanOrEqualTo(catalogue.cover(v, k).blockCount());
      }
    }
    assertThat(catalogue.cover(64, 8).blockCount()).isEqualTo(72);
    assertThat(catalogue.cover(40, 4).blockCount()).isEqualTo(130);
    assertThat(catalogue.cover(21, 9).blockCount()).isEqualTo(7);
  }

  @Test
  void inflatedDesignsAreValidAndOftenExact() {
    Catalogue catalogue = new Catalogue();
    int built = 0;
    for (int k : new int[] {4, 5}) {
      for (int v = 40; v <= 200; v += 3) {
        for (Blueprint design : Inflation.offers(catalogue, v, k).toList()) {
          assertCovers(design.builder().get(), v, k);
          assertThat((long) design.builder().get().size()).isLessThanOrEqualTo(design.blockCount());
          built++;
        }
      }
    }
    assertThat(built).isGreaterThan(50);
    assertThat(catalogue.cover(73, 4).blockCount()).isEqualTo(73 * 72 / 12);
    assertThat(catalogue.cover(121, 5).blockCount()).isEqualTo(121 * 120 / 20);
  }

  @Test
  void everyStoredDesignIsACoveringOfItsSize() {
    Catalogue catalogue = new Catalogue();
    assertThat(StoredDesigns.shipped().all()).hasSizeGreaterThan(100);
    for (Starter starter : StoredDesigns.shipped().all()) {
      for (int v = starter.v() - 2; v <= starter.v() + 1; v++) {
        for (Blueprint design :
            StoredDesigns.shipped().offers(catalogue, v, starter.k()).limit(2).toList()) {
          List<int[]> blocks = design.builder().get();
          assertCovers(blocks, v, starter.k());
          assertThat((long) blocks.size()).isLessThanOrEqualTo(design.blockCount());
        }
      }
    }
  }

  @Test
  void quadruplesAreWithinOneOfTheBoundFrom20To100() {
    Catalogue catalogue = new Catalogue();
    for (int v = 20; v <= 100; v++) {
      long least = LowerBounds.of(Samples.unit(v, 4)).best(Objective.REDUCERS).value();
      assertThat(catalogue.cover(v, 4).blockCount()).as("v = %s", v).isBetween(least, least + 1);
    }
  }
}
