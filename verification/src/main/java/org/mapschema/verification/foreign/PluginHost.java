package org.mapschema.verification.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Options;
import org.mapschema.core.Packing;
import org.mapschema.core.Schema;
import org.mapschema.instances.InstanceJson;
import org.mapschema.instances.internal.read.JsonReader;
import org.mapschema.instances.output.Documents;
import org.mapschema.instances.output.Json;

/**
 * The second JVM of a {@link Plugin}: it reads the jar's path, and then answers a request a line.
 */
final class PluginHost {
  private PluginHost() {}

  public static void main(String[] arguments) throws IOException {
    PrintStream answers = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    // What a plugin prints must not pass for an answer.
    System.setOut(System.err);
    ProcessHandle.current()
        .parent()
        .ifPresent(
            parent -> {
              Object unused = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
            });
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    List<Algorithm> algorithms;
    try {
      algorithms = load(Path.of(requests.readLine()));
    } catch (IOException | ReflectiveOperationException | LinkageError e) {
      System.err.println(Throwables.getRootCause(e));
      System.exit(2);
      return;
    }
    Map<String, Object> catalogue = new LinkedHashMap<>();
    algorithms.forEach(
        a ->
            catalogue.put(
                a.name(),
                List.of(
                    a.description().summary(),
                    a.description().precondition(),
                    a.description().guarantee(),
                    a.extensions())));
    answers.println(Json.text(catalogue));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      answers.println(answer(JsonReader.object(line, "the request"), algorithms));
    }
  }

  static String request(String name, Instance instance, Options options) {
    return Json.text(
        Json.of(
            "algorithm",
            name,
            "instance",
            Documents.instance(instance),
            "objective",
            options.objective().name(),
            "packing",
            options.packing().name(),
            "seed",
            options.seed(),
            "threads",
            options.threads(),
            "millis",
            options.timeLimit().toMillis(),
            "k",
            options.k().orElse(-1),
            "maxReducers",
            options.maxReducers().orElse(-1)));
  }

  private static String answer(Map<String, @Nullable Object> request, List<Algorithm> algorithms) {
    Function<String, String> field = key -> String.valueOf(request.get(key));
    Algorithm algorithm = Algorithm.named(field.apply("algorithm"), algorithms);
    Instance instance = InstanceJson.parse(Json.text(request.get("instance")));
    Options options =
        Options.defaults()
            .withObjective(Objective.valueOf(field.apply("objective")))
            .withPacking(Packing.valueOf(field.apply("packing")))
            .withSeed(Long.parseLong(field.apply("seed")))
            .withThreads(Integer.parseInt(field.apply("threads")))
            .withTimeLimit(Duration.ofMillis(Long.parseLong(field.apply("millis"))));
    int k = Integer.parseInt(field.apply("k"));
    int maxReducers = Integer.parseInt(field.apply("maxReducers"));
    options = k < 0 ? options : options.withK(k);
    options = maxReducers < 0 ? options : options.withMaxReducers(maxReducers);
    try {
      Optional<String> refusal = algorithm.whyNot(instance, options);
      if (refusal.isPresent()) {
        return Json.text(Json.of("notApplicable", refusal));
      }
      Schema schema =
          algorithm instanceof Construction construction
              ? construction.build(instance, options)
              : algorithm.solve(instance, options).schema().orElseThrow();
      return Json.text(Json.of("reducers", Documents.reducers(schema)));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return Json.text(
          Json.of(
              "error",
              e
                  + Arrays.stream(e.getStackTrace())
                      .findFirst()
                      .map(frame -> " at " + frame)
                      .orElse("")));
    }
  }

  private static List<Algorithm> load(Path jar) throws IOException, ReflectiveOperationException {
    ClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, PluginHost.class.getClassLoader());
    List<Algorithm> algorithms = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      for (String entry :
          file.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.contains("-"))
              .sorted()
              .toList()) {
        try {
          Class<?> type =
              Class.forName(entry.replace('/', '.').replaceFirst("\\.class$", ""), false, loader);
          if (loader.equals(type.getClassLoader())
              && Algorithm.class.isAssignableFrom(type)
              && Modifier.isPublic(type.getModifiers())
              && !Modifier.isAbstract(type.getModifiers())) {
            algorithms.add(type.asSubclass(Algorithm.class).getConstructor().newInstance());
          }
        } catch (NoClassDefFoundError ignored) {
          // A bundled library may have classes whose optional dependencies are absent.
        }
      }
    }
    return algorithms;
  }
}
