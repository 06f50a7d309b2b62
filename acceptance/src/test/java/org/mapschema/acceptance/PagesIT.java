package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mapschema.cli.InProcess;
import org.mapschema.core.Instance;
import org.mapschema.core.testing.Tools;
import org.mapschema.instances.InstanceJson;

/** The pages, in headless Chromium. */
class PagesIT {
  private static final String HOSTILE = "</script><img src=x onerror=document.title='hacked'>";

  @TempDir Path folder;

  /** The document after its scripts have run, without the scripts. */
  private String rendered(String... arguments) {
    Tools.require("chromium");
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    int exit =
        InProcess.run(
            out, out, ObjectArrays.concat(arguments, "--html=" + folder.resolve("page.html")));
    assertThat(exit).as("%s", printed).isZero();
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                folder.resolve("page.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Tools.Run run = Tools.run(folder, command.toArray(String[]::new));
    assertThat(run.err()).doesNotContain(":CONSOLE");
    String page = run.out().replaceAll("(?s)<script.*?</script>", "");
    assertThat(page).doesNotContain("<img", "<title>hacked");
    assertThat(Splitter.on("<svg").splitToList(page)).as("two charts").hasSize(3);
    return page;
  }

  @Test
  void aComparisonNamesAFarGuaranteeAndDoesNotDrawIt() {
    assertThat(rendered("compare", "--inputs", "7..9", "--algorithms", "bin-pairs,hybrid"))
        .contains("bin-pairs (guarantee 4)</text>", "ratio to the optimum</text>")
        .doesNotContain(">4</text>");
  }

  @Test
  void aLargeSchemaShowsCopiesAndLoads() {
    assertThat(
            rendered(
                "solve", "--sizes", "1x200,5x100,9x30", "-q", "100", "--algorithm", "bin-pairs"))
        .contains("Copies against size", "the least possible</text>", "Distribution of loads");
  }

  @Test
  void aSchemaKeepsNamesAsText() throws IOException {
    Files.writeString(
        folder.resolve("i.json"),
        InstanceJson.write(Instance.a2a(4, 2, 2, 2).withNames(List.of(HOSTILE, "<!--", "plain"))));
    assertThat(rendered("solve", folder.resolve("i.json").toString()))
        .contains("&lt;/script&gt;&lt;img", "plain</text>", "capacity</text>");
  }

  @Test
  void aTradeoffDrawsTheBound() {
    assertThat(rendered("tradeoff", "--sizes", "6,6,4,4,3,3,2")).contains("lower bound</text>");
  }
}
