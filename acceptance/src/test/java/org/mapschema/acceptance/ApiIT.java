package org.mapschema.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.BehaviorFilter;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.Modifier;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapschema.core.testing.Tools;

/** Compares the public API, source and binary, with that of each release's commit. */
@EnabledIfSystemProperty(named = "mapschema.requireTools", matches = "true")
class ApiIT {
  private static final List<String> MODULES =
      List.of("core", "instances", "heuristics", "exact", "verification", "cli", "spark");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0.1.0, 41ed41d", "0.2.0, e6f4dd4"})
  void programsWrittenAgainstAReleaseKeepWorking(String release, String commit) throws IOException {
    Assumptions.assumeTrue(
        Tools.run(Product.ROOT, "git", "cat-file", "-e", commit).exit() == 0,
        "this copy lacks the git history");
    List<String> libraries = libraries();
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    JApiCmpArchive old = new JApiCmpArchive(build(commit, libraries), release);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath(List.of(old), libraries));
    options.setNewClassPath(classPath(current(), libraries));
    options.getFilters().getExcludes().add(new JavadocLikePackageFilter("*.internal", false));
    options.getFilters().getExcludes().add((BehaviorFilter) ApiIT::isOutOfReach);

    List<JApiClass> classes = new JarArchiveComparator(options).compare(List.of(old), current());

    new OutputFilter(Options.newDefault()).filter(classes);
    assertThat(classes)
        .extracting(JApiClass::getFullyQualifiedName)
        .contains("org.mapschema.core.Result", "org.mapschema.spark.PairJob")
        .noneMatch(name -> name.contains(".internal."));
    List<JApiClass> broken = new ArrayList<>(classes);
    broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    assertThat(broken.isEmpty())
        .withFailMessage(() -> new StdoutOutputGenerator(Options.newDefault(), broken).generate())
        .isTrue();
  }

  /** A protected method is API only where a user's class can inherit it. */
  private static boolean isOutOfReach(CtBehavior method) {
    CtClass owner = method.getDeclaringClass();
    return Modifier.isProtected(method.getModifiers())
        && (owner.getName().contains(".internal.")
            || Modifier.isFinal(owner.getModifiers())
            || !Modifier.isPublic(owner.getModifiers()));
  }

  private File build(String commit, List<String> libraries) throws IOException {
    Product.shell(folder, "git -C \"$ROOT\" archive " + commit + " | tar -xf -", Map.of());
    String classes = folder.resolve("classes").toString();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-d", classes, "-cp", String.join(File.pathSeparator, libraries)));
    for (String module : MODULES) {
      arguments.addAll(files(folder.resolve(module + "/src/main/java"), ".java"));
    }
    run("javac", arguments);
    run("jar", List.of("cf", classes + ".jar", "-C", classes, "."));
    return new File(classes + ".jar");
  }

  private static List<JApiCmpArchive> current() throws IOException {
    return Stream.concat(
            files(Product.ROOT.resolve("cli/target/lib"), ".jar").stream().filter(ApiIT::isOurs),
            Stream.of("cli/target/mapschema.jar", "spark/target/mapschema-spark.jar"))
        .map(jar -> new JApiCmpArchive(Product.ROOT.resolve(jar).toFile(), "now"))
        .toList();
  }

  private static List<String> libraries() throws IOException {
    List<String> jars = new ArrayList<>(files(Product.ROOT.resolve("cli/target/lib"), ".jar"));
    jars.removeIf(ApiIT::isOurs);
    Splitter.on(File.pathSeparator)
        .split(Files.readString(Product.ROOT.resolve("spark/target/spark.classpath")))
        .forEach(jars::add);
    // Only an earlier release uses it.
    Splitter.on(File.pathSeparator)
        .splitToStream(System.getProperty("java.class.path"))
        .filter(jar -> jar.contains("fastexcel-reader"))
        .forEach(jars::add);
    return jars;
  }

  private static List<String> classPath(List<JApiCmpArchive> ours, List<String> libraries) {
    return Stream.concat(
            ours.stream().map(jar -> jar.getFile().get().getPath()), libraries.stream())
        .toList();
  }

  private static boolean isOurs(String jar) {
    return new File(jar).getName().startsWith("mapschema-");
  }

  private static List<String> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(Path::toString).filter(name -> name.endsWith(ending)).toList();
    }
  }

  private static void run(String tool, List<String> arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed);
    int exit =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(exit).as("%s", printed).isZero();
  }
}
