package org.mapschema.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mapschema.cli.InProcess;

/**
 * The working directory, made to look like a checkout whose {@code ./mapschema} hands its arguments
 * to this JVM. Scripts with many commands then need no JVM for each.
 */
final class ScratchCheckout implements AutoCloseable {
  static final Path FOLDER = Path.of("").toAbsolutePath();

  private static final Path CALLS = FOLDER.resolve(".calls");

  /** A command with JVM options of its own goes to the real launcher. */
  private static final String LAUNCHER =
      """
      #!/bin/sh
      [ -z "${JAVA_OPTS:-}" ] || exec "$ROOT/mapschema" "$@"
      call=$(mktemp -d .calls/XXXXXX)
      mkfifo "$call/exit"
      printf '%s\\0' "$@" > "$call/arguments"
      echo "$call" > .calls/queue
      read -r status < "$call/exit"
      cat "$call/out"
      cat "$call/err" >&2
      exit "$status"
      """;

  private static final String LAST_CALL = "stop";

  private final Thread server = new Thread(ScratchCheckout::serve);

  ScratchCheckout() throws IOException {
    if (!FOLDER.startsWith(Product.ROOT.resolve("acceptance/target"))) {
      throw new IllegalStateException("this empties the working directory; run it through Maven");
    }
    MoreFiles.deleteDirectoryContents(FOLDER, RecursiveDeleteOption.ALLOW_INSECURE);
    for (String name : List.of("scripts", "examples", "benchmarks", "spark", "cli")) {
      Files.createSymbolicLink(FOLDER.resolve(name), Product.ROOT.resolve(name));
    }
    Files.writeString(FOLDER.resolve("mapschema"), LAUNCHER);
    Product.shell(FOLDER, "chmod +x mapschema; mkdir .calls; mkfifo .calls/queue", Map.of());
    server.setDaemon(true);
    server.start();
  }

  /** Runs the script, which must succeed, and gives its standard output. */
  String run(String script, Map<String, String> environment) {
    return Product.shell(FOLDER, script, environment).out();
  }

  private static void serve() {
    try {
      while (true) {
        try (BufferedReader queue = Files.newBufferedReader(CALLS.resolve("queue"))) {
          for (String call = queue.readLine(); call != null; call = queue.readLine()) {
            if (call.equals(LAST_CALL)) {
              return;
            }
            answer(Path.of(call));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void answer(Path call) throws IOException {
    List<String> words = Splitter.on('\0').splitToList(Files.readString(call.resolve("arguments")));
    int exit = 1;
    try (PrintWriter out = new PrintWriter(call.resolve("out").toFile(), UTF_8);
        PrintWriter err = new PrintWriter(call.resolve("err").toFile(), UTF_8)) {
      exit = InProcess.run(out, err, words.subList(0, words.size() - 1).toArray(String[]::new));
    } finally {
      Files.writeString(call.resolve("exit"), exit + "\n");
    }
  }

  @Override
  public void close() throws IOException {
    if (server.isAlive()) {
      Files.writeString(CALLS.resolve("queue"), LAST_CALL + "\n");
      Uninterruptibles.joinUninterruptibly(server);
    }
    MoreFiles.deleteDirectoryContents(FOLDER, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
