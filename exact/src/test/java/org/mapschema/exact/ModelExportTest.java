package org.mapschema.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mapschema.core.Formulation;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.testing.BruteForce;
import org.mapschema.core.testing.Tools;

class ModelExportTest {
  @TempDir Path folder;

  static Stream<Object[]> models() {
    Instance named =
        Instance.a2a(90, 40, 40, 0, 20, 30, 20)
            .withDecimals(1)
            .withNames(List.of("a\nEnd", "b\\", "*/ c;", "%", "\"", "é"));
    Instance sides = Instance.x2y(10, new long[] {7, 2, 2}, new long[] {3, 1, 1});
    return Stream.of(named, sides)
        .flatMap(
            instance ->
                Stream.of(Formulation.SET_COVER, Formulation.ASSIGNMENT)
                    .map(Options.defaults()::withFormulation)
                    .flatMap(
                        options ->
                            Stream.of(
                                options,
                                options.withObjective(Objective.REDUCERS),
                                options.withMaxReducers(
                                    (int) BruteForce.optimum(instance, Objective.REDUCERS))))
                    .map(options -> new Object[] {instance, options}));
  }

  private void assertSolvesTo(
      Instance instance,
      Options options,
      ModelExport.Format format,
      String file,
      String answer,
      String... command)
      throws IOException {
    Tools.require(command[0]);
    try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
      new ModelExport(instance, options).write(format, out);
    }
    Tools.Run run = Tools.run(folder, command);
    Matcher value = Pattern.compile(answer).matcher(run.out());
    assertThat(value.find()).as("%s", run).isTrue();
    long optimum =
        BruteForce.optimum(
            instance, options.objective(), options.maxReducers().orElse(Integer.MAX_VALUE));
    assertThat(new BigDecimal(value.group(1)))
        .isEqualByComparingTo(options.objective().inUserUnit(instance, optimum));
  }

  @ParameterizedTest
  @MethodSource("models")
  void cbcFindsOurOptimum(Instance instance, Options options) throws IOException {
    String answer = "Optimal solution found\\s+Objective value:\\s+(\\S+)";
    assertSolvesTo(
        instance, options, ModelExport.Format.LP, "m.lp", answer, "cbc", "m.lp", "solve");
    assertSolvesTo(
        instance, options, ModelExport.Format.MPS, "m.mps", answer, "cbc", "m.mps", "solve");
  }

  @ParameterizedTest
  @MethodSource("models")
  void miniZincFindsOurOptimum(Instance instance, Options options) throws IOException {
    assertSolvesTo(
        instance,
        options,
        ModelExport.Format.MINIZINC,
        "m.mzn",
        "(?s)value = (\\S+).*==========",
        "minizinc",
        "--solver",
        "gecode",
        "m.mzn");
  }

  @ParameterizedTest
  @EnumSource(names = {"SET_COVER", "ASSIGNMENT"})
  void gecodeSolvesGibibytes(Formulation formulation) throws IOException {
    Instance instance = Instance.a2a(10L << 30, 4L << 30, 4L << 30, 3L << 30, 3L << 30, 2L << 30);
    miniZincFindsOurOptimum(instance, Options.defaults().withFormulation(formulation));
  }

  @Test
  void numbersThatOtherSolversCannotHoldAreFlagged() {
    Instance bytes = Instance.a2a(10L << 30, 4L << 30, 4L << 30, (3L << 30) + 1);
    ModelExport model = new ModelExport(bytes, Options.defaults());
    assertThat(model.caveat(ModelExport.Format.MINIZINC)).get().asString().contains("32-bit");
    assertThat(model.caveat(ModelExport.Format.LP)).get().asString().contains("floating-point");
    Options counting =
        Options.defaults().withObjective(Objective.REDUCERS).withFormulation(Formulation.SET_COVER);
    assertThat(ModelExport.Format.values())
        .allMatch(format -> new ModelExport(bytes, counting).caveat(format).isEmpty());
  }
}
