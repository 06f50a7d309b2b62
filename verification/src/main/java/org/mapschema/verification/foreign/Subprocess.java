package org.mapschema.verification.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.mapschema.core.InputException;
import org.mapschema.core.Options;

/** A child process that is given text and must answer in time. */
final class Subprocess implements AutoCloseable {
  private static final int MOST_ANSWER =
      (int) Math.min(1 << 29, Runtime.getRuntime().maxMemory() / 16);
  private static final int ERROR_TAIL = 400;
  private static final Duration POLL = Duration.ofMillis(20);

  private final String name;
  private final Process process;
  private final BufferedReader answers;
  private final AtomicReference<String> errors = new AtomicReference<>("");
  private final Thread errorReader;
  private final Thread killOnExit = new Thread(this::kill);

  Subprocess(String name, List<String> command) {
    this.name = name;
    try {
      process = new ProcessBuilder(command).start();
    } catch (IOException e) {
      throw new InputException("cannot start " + name + ": " + e.getMessage(), e);
    }
    answers = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    errorReader = start(this::keepLastErrors);
    changeHooks(() -> Runtime.getRuntime().addShutdownHook(killOnExit));
  }

  /** Sends a line and reads one back; the process lives on. */
  String exchange(String request, Options options) {
    return talk(request, false, options);
  }

  /** Sends a line, ends the input, and reads until the process exits. */
  String finish(String request, Options options) {
    return talk(request, true, options);
  }

  private String talk(String request, boolean last, Options options) {
    start(() -> send(request, last));
    FutureTask<String> answer = new FutureTask<>(() -> read(last));
    Thread reader = start(answer);
    for (long end = System.nanoTime() + options.timeLimit().toNanos();
        !answer.isDone();
        Uninterruptibles.joinUninterruptibly(reader, POLL)) {
      if (System.nanoTime() - end > 0 || options.isCancelled()) {
        throw new ForeignFailure(
            ForeignFailure.Kind.TIMEOUT,
            name + " gave no answer within " + options.timeLimit().toMillis() + " ms");
      }
    }
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(answer));
    } catch (ExecutionException e) {
      throw new ForeignFailure(
          ForeignFailure.Kind.CRASHED, name + " " + requireNonNull(e.getCause()).getMessage());
    }
  }

  private void send(String request, boolean last) {
    try {
      process.getOutputStream().write((request + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
      if (last) {
        process.getOutputStream().close();
      }
    } catch (IOException ignored) {
      // A program may answer, or die, without reading its input; its output and exit code tell.
    }
  }

  private String read(boolean toEnd) throws IOException, InterruptedException {
    StringBuilder answer = new StringBuilder();
    for (int c = answers.read(); c >= 0; c = answers.read()) {
      if (c == '\n' && !toEnd) {
        return answer.toString();
      }
      if (answer.append((char) c).length() > MOST_ANSWER) {
        throw new IOException("printed more than " + MOST_ANSWER + " characters");
      }
    }
    int exit = process.waitFor();
    if (exit != 0 || !toEnd) {
      errorReader.join(POLL.multipliedBy(10).toMillis());
      throw new IOException(
          "exited with code "
              + exit
              + errors
                  .toString()
                  .strip()
                  .lines()
                  .reduce((first, last) -> last)
                  .map(line -> ": " + line)
                  .orElse(""));
    }
    return answer.toString();
  }

  private void keepLastErrors() {
    try (Reader reader = new InputStreamReader(process.getErrorStream(), UTF_8)) {
      char[] buffer = new char[4096];
      for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
        String all = errors + new String(buffer, 0, count);
        errors.set(all.substring(Math.max(0, all.length() - ERROR_TAIL)));
      }
    } catch (IOException ignored) {
      // The process was killed.
    }
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task, "mapschema-child");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    kill();
    changeHooks(() -> Runtime.getRuntime().removeShutdownHook(killOnExit));
  }

  private static void changeHooks(Runnable change) {
    try {
      change.run();
    } catch (IllegalStateException ignored) {
      // The JVM is already shutting down.
    }
  }
}
