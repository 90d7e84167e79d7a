package dev.troupe.launch.internal;

import dev.troupe.Troupe;
import dev.troupe.internal.DaemonThreads;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Closes runtimes at the end of a process. */
public final class RuntimeClosing {
  private static final int TIMEOUT_SECONDS = 3;

  private RuntimeClosing() {}

  /**
   * Closes those that have started, and waits a few seconds at most. Without that, the nodes of a
   * cluster would keep computing until their sessions with this client time out.
   */
  public static void closeBriefly(Collection<CompletableFuture<Troupe>> runtimes) {
    CompletableFuture.allOf(
            runtimes.stream()
                .filter(CompletableFuture::isDone)
                .map(troupe -> troupe.thenAcceptAsync(Troupe::close, DaemonThreads::run))
                .toArray(CompletableFuture<?>[]::new))
        .exceptionally(neverStarted -> null)
        .completeOnTimeout(null, TIMEOUT_SECONDS, TimeUnit.SECONDS)
        .join();
  }
}
