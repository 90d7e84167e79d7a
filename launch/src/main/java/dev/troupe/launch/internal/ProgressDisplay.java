package dev.troupe.launch.internal;

import dev.troupe.job.Progress;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar for work that takes longer than a second. The bar is erased when the work ends.
 */
final class ProgressDisplay {
  private static final Duration SHOW_AFTER = Duration.ofSeconds(1);
  private static final int WIDTH = 72;
  private static final int STEPS = 100;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream terminal;
  private boolean enabled;
  private @Nullable ProgressBar bar;

  /**
   * Identifies the bar that may currently draw. A bar draws from its own thread, which must not
   * print again after the bar has been cleared.
   */
  private final AtomicReference<Object> activeBarToken = new AtomicReference<>();

  ProgressDisplay(PrintStream terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  synchronized void show(Progress progress, Duration elapsed) {
    if (!enabled || elapsed.compareTo(SHOW_AFTER) < 0) {
      return;
    }
    if (bar != null
        && (!bar.getTaskName().equals(progress.phase())
            || bar.isIndefinite() != (progress.total() == 0))) {
      clear();
    }
    if (bar == null) {
      bar = newBar(progress);
    }
    if (progress.total() > 0) {
      bar.stepTo((long) (STEPS * ((double) progress.done() / (double) progress.total())));
    }
  }

  synchronized void clear() {
    if (bar != null) {
      synchronized (activeBarToken) {
        activeBarToken.set(null);
        terminal.print(ERASE_LINE);
      }
      bar.close();
      bar = null;
    }
  }

  synchronized void stop() {
    clear();
    enabled = false;
  }

  private ProgressBar newBar(Progress progress) {
    Object token = new Object();
    activeBarToken.set(token);
    Consumer<String> draw =
        line -> {
          synchronized (activeBarToken) {
            if (activeBarToken.get() == token) {
              terminal.print(ERASE_LINE + line);
            }
          }
        };
    ProgressBarBuilder builder = new ProgressBarBuilder();
    if (progress.total() == 0) {
      builder.setRenderer(
          (state, width) -> progress.phase() + " (" + state.getTotalElapsed().toSeconds() + " s)");
    }
    return builder
        .setTaskName(progress.phase())
        .setInitialMax(progress.total() > 0 ? STEPS : -1)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(150)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(draw, WIDTH))
        .build();
  }
}
