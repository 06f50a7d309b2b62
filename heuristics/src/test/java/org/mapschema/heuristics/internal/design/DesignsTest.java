package org.mapschema.heuristics.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  @ParameterizedTest
  @CsvSource({"37,4,111", "25,4,50", "41,5,82"})
  void searchFindsDifferenceFamilies(int v, int k, int blockCount) {
    CyclicCoverings search = new CyclicCoverings(v, k, new SplittableRandom(1));
    List<int[]> blocks =
        Stream.generate(() -> search.attempt(blockCount, 200_000))
            .limit(5000)
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    assertCovers(blocks, v, k);
    assertThat(blocks).hasSize(blockCount);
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

  @ParameterizedTest
  @CsvSource({"28,4", "88,4", "45,5", "91,6", "96,6", "91,7"})
  void searchFindsSteinerSystems(int v, int k) {
    SteinerSearch search = new SteinerSearch(v, k);
    List<int[]> blocks =
        Stream.generate(() -> search.attempt(() -> false))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    assertCovers(blocks, v, k);
    assertThat(SteinerSearch.blockCount(v, k)).hasValue(blocks.size());
    assertThat(search.isExhausted()).isTrue();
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

  @ParameterizedTest
  @CsvSource({"39,4,127", "57,4,271", "23,5,28"})
  void searchFindsStartersThatReadBack(int v, int k, int blockCount) {
    Catalogue catalogue = new Catalogue(new StoredDesigns(List.of()));
    StarterSearch search = new StarterSearch(v, k, catalogue, new SplittableRandom(1));
    Starter found =
        Stream.generate(() -> search.attempt(blockCount))
            .limit(50_000)
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    List<int[]> blocks = Starter.parse(found.text()).filledFrom(catalogue).builder().get();
    assertCovers(blocks, v, k);
    assertThat(blocks).hasSize(blockCount);
  }

  @Test
  void aDrawnGroupPermutesThePointsAndKeepsTheHole() {
    SplittableRandom random = new SplittableRandom(2);
    int generators = 0;
    for (int round = 0; round < 2000; round++) {
      int v = random.nextInt(8, 60);
      int hole = random.nextInt(v / 3);
      for (int[] generator : AffineGroups.draw(v, hole, 1, random).orElse(List.of())) {
        assertThat(Arrays.stream(generator, 0, v - hole).sorted().toArray())
            .isEqualTo(IntStream.range(0, v - hole).toArray());
        assertThat(Arrays.stream(generator, v - hole, v).sorted().toArray())
            .isEqualTo(IntStream.range(v - hole, v).toArray());
        generators++;
      }
    }
    assertThat(generators).isGreaterThan(1000);
  }
}
