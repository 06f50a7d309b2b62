package org.mapschema.verification.foreign;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Construction;
import org.mapschema.core.Extension;
import org.mapschema.core.InputException;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.instances.ReadOptions;
import org.mapschema.instances.internal.FileErrors;
import org.mapschema.instances.internal.read.JsonReader;

/**
 * The algorithms in a user's jar, served by a second JVM that is restarted after a crash or a hang.
 */
public final class Plugin implements AutoCloseable {
  private static final Options STARTING = Options.defaults().withTimeLimit(Duration.ofSeconds(60));

  private final Path jar;

  /** Part of each description, so that saved rows are not reused after the jar has changed. */
  private final String fingerprint;

  private final List<Algorithm> algorithms = new ArrayList<>();
  private @Nullable Subprocess host;

  /**
   * Finds the jar's public classes that implement {@link Algorithm}.
   *
   * @throws InputException if it has none, or cannot be loaded
   */
  public Plugin(Path jar) {
    this.jar = jar;
    try {
      fingerprint = Hashing.sha256().hashBytes(Files.readAllBytes(jar)).toString().substring(0, 8);
    } catch (IOException e) {
      throw new InputException("cannot read " + jar + ": " + FileErrors.reason(e), e);
    }
    try {
      start()
          .forEach((name, texts) -> algorithms.add(proxy(name, (List<?>) requireNonNull(texts))));
      if (algorithms.isEmpty()) {
        throw new InputException(
            jar
                + " has no public class that extends "
                + Construction.class.getName()
                + " and has a constructor without parameters");
      }
    } catch (InputException e) {
      close();
      throw e;
    }
  }

  public List<Algorithm> algorithms() {
    return List.copyOf(algorithms);
  }

  private Map<String, @Nullable Object> start() {
    host =
        new Subprocess(
            jar.toString(),
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                PluginHost.class.getName()));
    return JsonReader.object(
        host.exchange(jar.toAbsolutePath().toString(), STARTING), jar.toString());
  }

  private Algorithm proxy(String name, List<?> texts) {
    return new SubprocessConstruction(name, ReadOptions.defaults()) {
      @Override
      public Description description() {
        return new Description(
            Kind.PLUGIN,
            texts.get(0) + " (jar " + fingerprint + ")",
            String.valueOf(texts.get(1)),
            String.valueOf(texts.get(2)));
      }

      @Override
      public Set<Extension> extensions() {
        return ((List<?>) texts.get(3))
            .stream()
                .map(extension -> Extension.valueOf(String.valueOf(extension)))
                .collect(Collectors.toSet());
      }

      @Override
      String ask(Instance instance, Options options) {
        return request(name, instance, options);
      }
    };
  }

  private synchronized String request(String name, Instance instance, Options options) {
    String answer;
    try {
      if (host == null) {
        start();
      }
      answer = requireNonNull(host).exchange(PluginHost.request(name, instance, options), options);
    } catch (ForeignFailure e) {
      close();
      throw e;
    }
    if (answer.startsWith("{\"error\"")) {
      throw new ForeignFailure(
          ForeignFailure.Kind.CRASHED,
          name + " threw " + JsonReader.object(answer, name).get("error"));
    }
    return answer;
  }

  @Override
  public synchronized void close() {
    if (host != null) {
      host.close();
      host = null;
    }
  }
}
