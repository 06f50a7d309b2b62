package org.mapschema.cli.internal;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.mapschema.instances.output.AtomicFile;

/** Turns Ctrl-C and SIGTERM into a cancellation, and holds the JVM until the answer is written. */
public final class Interrupts {
  private static final Duration PATIENCE = Duration.ofSeconds(7);
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean received;
  private static volatile boolean worthWaiting;

  private Interrupts() {}

  public static void install() {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  received = true;
                  if (worthWaiting && !Uninterruptibles.awaitUninterruptibly(FINISHED, PATIENCE)) {
                    System.err.println("mapschema: gave up waiting for the answer to be written");
                  }
                  try {
                    AtomicFile.abandonAll();
                  } catch (IOException e) {
                    System.err.println("mapschema: a temporary file is left: " + e.getMessage());
                  }
                }));
  }

  public static boolean received() {
    return received;
  }

  /** The cancellation test for a search. Until a search has polled it, there is nothing to save. */
  public static boolean poll() {
    if (!worthWaiting) {
      worthWaiting = true;
    }
    return received;
  }

  public static void finished() {
    FINISHED.countDown();
  }
}
