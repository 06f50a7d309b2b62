package org.mapschema.verification.foreign;

import java.io.File;
import java.util.List;
import java.util.Set;
import org.mapschema.core.Algorithm;
import org.mapschema.core.Extension;
import org.mapschema.core.Instance;
import org.mapschema.core.Options;
import org.mapschema.instances.InstanceJson;
import org.mapschema.instances.ReadOptions;

/**
 * A program in any language. It reads an instance as JSON and prints a schema, once for each
 * instance.
 */
public final class External {
  private External() {}

  /** The algorithm that runs this shell command. */
  public static Algorithm of(String name, String command) {
    return of(name, command, Set.of());
  }

  /** The same for a program that also knows these extensions. */
  public static Algorithm of(String name, String command, Set<Extension> known) {
    return of(name, command, known, ReadOptions.defaults());
  }

  /** The same, with options that settle doubts about the schemas that it prints. */
  public static Algorithm of(
      String name, String command, Set<Extension> known, ReadOptions reading) {
    List<String> shell =
        File.separatorChar == '/'
            ? List.of("/bin/sh", "-c", command)
            : List.of("cmd", "/c", command);
    return new SubprocessConstruction(name, reading) {
      @Override
      public Description description() {
        return new Description(Kind.PLUGIN, command, "not stated", "not stated");
      }

      @Override
      public Set<Extension> extensions() {
        return Set.copyOf(known);
      }

      @Override
      String ask(Instance instance, Options options) {
        try (Subprocess subprocess = new Subprocess(name, shell)) {
          return subprocess.finish(InstanceJson.write(instance), options);
        }
      }
    };
  }
}
