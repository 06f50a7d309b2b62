package org.mapschema.verification.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.internal.instance.Feasibility;
import org.mapschema.core.internal.instance.Normalised;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Samples;

/**
 * Writes proofs by the {@link PlacementPage} alone. The checker must take each, and must refuse it
 * with a node ended early or a pattern left out.
 */
class PlacementTreeTest {
  private record Writer(PlacementPage.Claim claim, Random random) {
    /** The text of a node that follows the given text. */
    String node(String before, PlacementPage node, long[] copies) throws IOException {
      String text = "";
      while (!node.mayEnd(copies)) {
        assertThat(verdict(before + text + end()))
            .as("%s", claim)
            .endsWith("closed below the bound");
        int[] unplaced = node.unplaced().toArray();
        int input = unplaced[random.nextInt(unplaced.length)];
        long count = copies[input];
        text += round(before + text, node, input, copies);
        node.unplaced()
            .filter(i -> copies[i] == count && claim.areTwins(i, input))
            .forEach(i -> copies[i]++);
      }
      return text + end();
    }

    private String round(String before, PlacementPage node, int input, long[] copies)
        throws IOException {
      String start = claim.version() == 1 ? "{'place':" + input + "}," : "" + (char) ('A' + input);
      String finish = claim.version() == 1 ? "{'more':1}," : "";
      List<String> cases = new ArrayList<>();
      for (long pattern : node.required(input, copies[input])) {
        String step = claim.version() == 1 ? "{'in':" + pattern + "}," : Long.toString(pattern, 36);
        cases.add(step + node(before + start + step, node.with(input, pattern), copies.clone()));
      }
      String whole = start + String.join("", cases) + finish;
      if (!cases.isEmpty()) {
        cases.remove(random.nextInt(cases.size()));
        assertThat(verdict(before + start + String.join("", cases) + finish + end()))
            .as("%s", claim)
            .endsWith("is not closed");
      }
      return whole;
    }

    private String end() {
      return claim.version() == 1 ? "{'done':1}," : ".";
    }

    String verdict(String steps) throws IOException {
      String text =
          String.format(
              Locale.ROOT,
              "{'format':'mapschema-certificate/%d','instance':'%s','objective':'%s','maxReducers':%d,'claim':'lower-bound','lowerBound':%d,'method':'placement-tree','inputs':%s,'steps':[%s]}",
              claim.version(),
              CertificateChecker.digest(claim.instance()),
              claim.cost() ? "cost" : "reducers",
              claim.limit(),
              claim.target(),
              claim.inputs().boxed().toList(),
              claim.version() == 1
                  ? steps.substring(0, steps.length() - 1)
                  : "'" + steps.replaceAll("(.{50})", "$1','").replaceFirst("','$", "") + "'");
      try {
        CertificateChecker.check(claim.instance(), new StringReader(text.replace('\'', '"')));
        return "accepted";
      } catch (InvalidCertificateException e) {
        return e.getMessage();
      }
    }
  }

  private static Goal goal(Instance instance, int version) throws InvalidCertificateException {
    long[] inputs = LongStream.range(0, instance.inputCount()).toArray();
    return new Goal(instance, inputs, false, Integer.MAX_VALUE, 1, version, () -> false);
  }

  /** Single paths go deeper than whole proofs can. In version 1 no packing hides a surplus. */
  @Test
  void aRoundHasJustThePagesPatterns() throws InvalidCertificateException {
    Random random = new Random(3);
    for (Instance sample : Iterables.filter(Samples.of(3, 400, 6, 8), Feasibility::needsSearch)) {
      Instance instance = new Normalised(sample).instance();
      Goal goal = goal(instance, 1);
      PlacementPage.Claim claim = new PlacementPage.Claim(instance, 1, false, 9, 8);
      PlacementPage node = PlacementPage.root(claim);
      Layout layout = new Layout(goal.n);
      List<Integer> order = new ArrayList<>(claim.inputs().boxed().toList());
      Collections.shuffle(order, random);
      for (int input : order) {
        long copies = goal.copiesBeyond(input, 0) + random.nextInt(2);
        long[] required = node.required(input, copies);
        assertThat(
                RequiredPatterns.of(
                    goal, layout, new SubsetSums(goal), input, copies, claim.slots()))
            .as("%s", instance)
            .containsExactlyInAnyOrderElementsOf(Longs.asList(required));
        if (required.length == 0) {
          break;
        }
        long pattern = required[random.nextInt(required.length)];
        node = node.with(input, pattern);
        layout = layout.with(goal, input, pattern);
      }
    }
  }

  @Test
  void aPatternMayNotNeedA64thReducer() throws InvalidCertificateException {
    Goal goal = goal(Samples.unit(3, 2), 2);
    SubsetSums sums = new SubsetSums(goal);
    assertThat(RequiredPatterns.of(goal, new Layout(3), sums, 0, 63, 99))
        .containsExactly(Long.MAX_VALUE);
    assertThatThrownBy(() -> RequiredPatterns.of(goal, new Layout(3), sums, 0, 64, 99))
        .hasMessageContaining("more than 63 reducers");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void asksForJustWhatThePageDoes(int version) throws IOException {
    Random random = new Random(version);
    for (Instance sample :
        Iterables.concat(
            Samples.of(version, 80, 3, 5),
            Samples.listed(version, 40, 4, 6),
            List.of(Samples.unit(6, 3), Samples.unit(6, 4), Instance.a2a(7, 2, 2, 2, 2, 1, 1)))) {
      if (Feasibility.needsSearch(sample)) {
        Instance instance = new Normalised(sample).instance();
        long fewest = BruteForce.optimum(instance, Objective.REDUCERS);
        int limit = (int) fewest + random.nextInt(3);
        long least = BruteForce.optimum(instance, Objective.COST, limit);
        for (boolean cost : List.of(false, true)) {
          PlacementPage.Claim claim =
              new PlacementPage.Claim(instance, version, cost, cost ? least : fewest, limit);
          PlacementPage root = PlacementPage.root(claim);
          Writer writer = new Writer(claim, random);
          String proof =
              writer.node("", root, claim.inputs().mapToLong(root::leastCopies).toArray());
          assertThat(writer.verdict(proof)).as("%s", claim).isEqualTo("accepted");
        }
      }
    }
  }
}
