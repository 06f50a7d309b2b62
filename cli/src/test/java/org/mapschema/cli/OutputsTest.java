package org.mapschema.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output destroys anything. */
class OutputsTest {
  private static final String SOLVE = "solve --sizes 1x4 -q 3 --jobs";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export @/in/i.json --to lp --out @/in/i.json",
        "export @/link.json --to lp --out @/in/../in/i.json",
        "solve @/in/i.json --certificate @/link.json",
        "solve --sizes 1,1 -q 2 --from @/in/job-0.txt --out @/in/job-0.txt",
        "solve --sizes 1x3 -q 2 --done @/in --out @/in/job-0.txt",
        "solve @/in -q 999 --html @/in/i.json",
        "solve @/paths --format paths -q 999 --out @/in/i.json",
        "compare @/in --csv @/in/i.json",
        "compare --families sample:@/sizes --inputs 3 --latex @/sizes",
        "compare --sizes 1,1 -q 2 --plugin @/sizes --save @/sizes",
        "generate --family sample:@/sizes --out @/sizes",
        "hunt --plugin @/link.json --out @/link.json",
        "tradeoff @/sizes --csv @/sizes",
        "solve @/in/i.json --out @/new.csv --owners @/in/../new.csv"
      })
  void noCommandWritesOverWhatItReads(String line) throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Map<Path, String> files =
        Map.of(
            in.resolve("i.json"),
            "{\"capacity\":2,\"inputs\":[1,1]}",
            in.resolve("job-0.txt"),
            "0\n1\n",
            folder.resolve("sizes"),
            "3\n5\n9\n",
            folder.resolve("paths"),
            in.resolve("i.json").toString());
    for (Map.Entry<Path, String> file : files.entrySet()) {
      Files.writeString(file.getKey(), file.getValue());
    }
    Files.createSymbolicLink(folder.resolve("link.json"), in.resolve("i.json"));
    Cli run = Cli.run(line.replace("@", folder.toString()));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("also an input or another output");
    files.forEach((file, text) -> assertThat(file).hasContent(text));
  }

  @Test
  void anEmptyFolderIsFilledAndNotReplaced() throws IOException {
    Path jobs =
        Files.createDirectory(
            folder.resolve("jobs"),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Object before = Files.readAttributes(jobs, BasicFileAttributes.class).fileKey();
    assertThat(Cli.run(SOLVE, jobs.resolve(".")).exit()).isZero();
    assertThat(Files.readAttributes(jobs, BasicFileAttributes.class).fileKey()).isEqualTo(before);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(jobs)))
        .isEqualTo("rwx------");
    assertThat(jobs.toFile().list())
        .containsExactlyInAnyOrder("job-0.txt", "job-1.txt", "job-2.txt");
    assertThat(Cli.run(SOLVE, jobs).err()).contains("not an empty folder");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void otherOutputsMayGoAmongTheJobs(boolean exists) throws IOException {
    Path jobs = exists ? Files.createDirectory(folder.resolve("jobs")) : folder.resolve("jobs");
    assertThat(Cli.run(SOLVE, jobs, "--out", jobs.resolve("job-1.txt")).err())
        .contains("--jobs needs that name");
    assertThat(
            Cli.run(
                    SOLVE,
                    jobs,
                    "--out",
                    jobs.resolve("plan.json"),
                    "--owners",
                    jobs.resolve("owners.csv"),
                    "--certificate",
                    jobs.resolve("proof.json"))
                .exit())
        .isZero();
    assertThat(jobs.toFile().list())
        .hasSize(6)
        .contains("job-2.txt", "plan.json", "owners.csv", "proof.json");
  }

  @Test
  void aLinkIsWrittenThroughEvenIfItsFileIsNew() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("run-2.json"));
    Cli.run("solve --sizes 1,1 -q 2 --out", link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("run-2.json")).content().contains("optimal");
  }
}
