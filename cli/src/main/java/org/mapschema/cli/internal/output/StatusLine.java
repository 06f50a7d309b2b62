package org.mapschema.cli.internal.output;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.mapschema.core.Instance;
import org.mapschema.core.Objective;
import org.mapschema.core.Progress;

/**
 * Shows the best value, the bound and the gap on standard error, once a run has lasted a second.
 */
public final class StatusLine implements Consumer<Progress>, AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread painter;
  private volatile Progress latest = new Progress(OptionalLong.empty(), 0);

  public StatusLine(PrintWriter err, Instance instance, Objective objective, boolean shown) {
    painter = new Thread(() -> paint(err, instance, objective), "mapschema-status");
    painter.setDaemon(true);
    if (shown) {
      painter.start();
    }
  }

  /** Whether standard error is a terminal. Java cannot tell, so the launcher says. */
  public static boolean onTerminal() {
    return Boolean.getBoolean("mapschema.terminal");
  }

  @Override
  public void accept(Progress progress) {
    latest = progress;
  }

  private void paint(PrintWriter err, Instance instance, Objective objective) {
    int seconds = 0;
    while (!Uninterruptibles.awaitUninterruptibly(closed, Duration.ofSeconds(1))) {
      Progress now = latest;
      String bound = "bound " + objective.inUserUnit(instance, now.lowerBound()).toPlainString();
      err.print(
          "\r\033[K"
              + ++seconds
              + " s  "
              + (now.best().isEmpty()
                  ? "no schema yet  " + bound
                  : "best "
                      + objective.inUserUnit(instance, now.best().getAsLong()).toPlainString()
                      + "  "
                      + bound
                      + "  gap "
                      + Phrases.gap(now.best().getAsLong(), now.lowerBound())));
      err.flush();
    }
    err.print(seconds > 0 ? "\r\033[K" : "");
    err.flush();
  }

  @Override
  public void close() {
    closed.countDown();
    Uninterruptibles.joinUninterruptibly(painter);
  }

  /** A bar for a run over so many instances. */
  public static ProgressBar progressBar(int instances) {
    return new ProgressBarBuilder()
        .setTaskName("instances")
        .setInitialMax(instances)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(500)
        .setConsumer(new ConsoleProgressBarConsumer(System.err, 80))
        .build();
  }
}
