package dev.troupe.actors.internal.cluster.node;

import java.time.Duration;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs a node's status messages, and passes them to the listener from its settings. A message is
 * skipped if it equals the previous one and that was passed on less than ten seconds ago.
 */
public final class NoticeLog implements Consumer<String> {
  private static final Logger LOG = LoggerFactory.getLogger(NoticeLog.class);
  private static final Duration DUPLICATE_WINDOW = Duration.ofSeconds(10);

  private final Consumer<String> listener;
  private String last = "";
  private long lastNanos;

  public NoticeLog(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public void accept(String notice) {
    if (isNew(notice)) {
      LOG.info("{}", notice);
      try {
        listener.accept(notice);
      } catch (RuntimeException e) {
        LOG.warn("the listener for notices threw", e);
      }
    }
  }

  private synchronized boolean isNew(String notice) {
    if (notice.equals(last) && System.nanoTime() - lastNanos < DUPLICATE_WINDOW.toNanos()) {
      return false;
    }
    last = notice;
    lastNanos = System.nanoTime();
    return true;
  }
}
