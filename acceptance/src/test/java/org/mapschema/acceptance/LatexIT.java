package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapschema.cli.InProcess;
import org.mapschema.cli.internal.output.Latex;
import org.mapschema.core.testing.Tools;

/** Tables and figures, typeset on the page of an article. */
class LatexIT {
  @Test
  void everyTableAndFigureCompilesAndFitsThePage(@TempDir Path folder) throws IOException {
    Tools.require("pdflatex");
    Assumptions.assumeTrue(
        Boolean.getBoolean("mapschema.requireTools")
            || Tools.run(folder, "kpsewhich", "pgfplots.sty").exit() == 0);
    Path odd = Files.writeString(folder.resolve("a_b&c%#{.txt"), "3\n5\n8\n");
    List<String> comparisons =
        List.of(
            "--sizes 6,6,4,4,3,3,2 -q 13",
            "--families uniform,big-input,x2y --inputs 5..6 --count 1 --by family",
            "--inputs 30..3000:x10 --spreads 3,10 --count 1 --algorithms bin-pairs,hybrid,two-step"
                + " --by spread,inputs",
            "--families equal,sample:"
                + odd
                + " --inputs 6 --count 1 -q 20 --algorithms paper --by family",
            "--inputs 5..6 --count 1 --objective reducers --statistic worst");

    StringBuilder document =
        new StringBuilder("\\documentclass{article}\\usepackage{pgfplots}\\begin{document}\n");
    for (int i = 0; i < comparisons.size(); i++) {
      StringWriter printed = new StringWriter();
      PrintWriter out = new PrintWriter(printed);
      String[] files = {
        "--latex=" + folder.resolve("table" + i + ".tex"),
        "--figure=" + folder.resolve("figure" + i + ".tex")
      };
      assertThat(
              InProcess.run(
                  out,
                  out,
                  ObjectArrays.concat(
                      ("compare " + comparisons.get(i)).split(" "), files, String.class)))
          .as("%s", printed)
          .isZero();
      document.append("\\input{table" + i + "}\\par\\input{figure" + i + "}\\par\n");
    }
    // Latin with its accents, Greek, Cyrillic, signs, Chinese and an emoji.
    IntStream.concat(
            IntStream.range(0xa0, 0x460),
            IntStream.of(0x2013, 0x2026, 0x2264, 0x221a, 0x4e2d, 0x1f600))
        .forEach(
            character ->
                document
                    .append(Latex.escape("a" + Character.toString(character) + "b"))
                    .append("\\par\n"));
    Files.writeString(folder.resolve("paper.tex"), document + "\\end{document}\n");
    Tools.Run run =
        Tools.run(folder, "pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "paper.tex");
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.out()).contains("Output written").doesNotContain("Overfull \\hbox");
  }
}
