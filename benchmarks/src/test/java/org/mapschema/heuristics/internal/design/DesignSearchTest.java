package org.mapschema.heuristics.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.Schema;
import org.mapschema.core.check.SchemaVerifier;
import org.mapschema.core.testing.Samples;

class DesignSearchTest {
  private static void assertCovers(List<int[]> blocks, int v, int k) {
    assertThat(SchemaVerifier.verify(Samples.unit(v, k), Schema.of(blocks)).violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"28,4", "88,4", "45,5", "91,6", "96,6", "91,7"})
  void searchFindsSteinerSystems(int v, int k) {
    SteinerSearch search = new SteinerSearch(v, k);
    List<int[]> blocks =
        Stream.generate(() -> search.attempt(() -> false))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow()
            .filledFrom(new Catalogue(new StoredDesigns(List.of())))
            .builder()
            .get();
    assertCovers(blocks, v, k);
    assertThat(SteinerSearch.blockCount(v, k)).hasValue(blocks.size());
    assertThat(search.isExhausted()).isTrue();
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
