package org.mapschema.verification;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.core.Result;
import org.mapschema.core.testing.Samples;
import org.mapschema.instances.Family;

class ExplanationTest {
  @Test
  void noSchemaHasFewerCopiesThanTheLeastAndTheClassesAddUp() {
    List<Instance> instances =
        Lists.newArrayList(
            Iterables.concat(Samples.listed(31, 30, 3, 7), Samples.onFleets(32, 30, 3, 6)));
    for (Family family : Family.values()) {
      IntStream.of(2, 6, 9, 60).forEach(m -> instances.add(family.generate(m, 50, m)));
    }
    for (Instance instance : instances) {
      Result result =
          Algorithm.named("heuristic")
              .solve(instance, Options.defaults().withThreads(1).withIterationLimit(300));
      Explanation explanation = Explanation.of(instance, result);
      assertThat(explanation.sentences()).as("%s", instance).isNotEmpty();
      if (result.schema().isPresent()) {
        for (int i = 0; i < instance.inputCount(); i++) {
          assertThat(explanation.leastCopies().get(i))
              .as("%s", instance)
              .isLessThanOrEqualTo(explanation.copies().get(i));
        }
        assertThat(explanation.classes().stream().mapToLong(Explanation.InputClass::cost).sum())
            .isEqualTo(result.cost());
        assertThat(explanation.classes().stream().flatMap(each -> each.inputs().stream()))
            .hasSize(instance.inputCount())
            .doesNotHaveDuplicates();
        assertThat(explanation.classes()).hasSizeLessThanOrEqualTo(20);
      }
    }
  }

  @Test
  void itSaysWhatTheBoundRestsOnAndWhoPays() {
    Instance instance = Instance.a2a(13, 6, 6, 4, 4, 3, 3, 2);
    Explanation explanation =
        Explanation.of(
            instance,
            Algorithm.named("cp-sat")
                .solve(instance, Options.defaults().withTimeLimit(Duration.ofMinutes(2))));
    assertThat(explanation.leastCopies()).containsExactly(4L, 4L, 3L, 3L, 3L, 3L, 3L);
    assertThat(explanation.copies()).containsExactly(4L, 4L, 3L, 3L, 3L, 3L, 4L);
    assertThat(String.join(" ", explanation.sentences()))
        .contains("cost 96", "98 rests on the word of a solver, cp-sat", "pays 2");
  }
}
