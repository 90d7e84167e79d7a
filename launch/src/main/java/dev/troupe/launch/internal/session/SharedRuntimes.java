package dev.troupe.launch.internal.session;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.launch.internal.RuntimeClosing;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The runtimes of a session. Each starts when a command first needs it, and then serves all. */
final class SharedRuntimes {

  private final Map<String, CompletableFuture<Troupe>> byIdentity = new ConcurrentHashMap<>();

  CompletableFuture<Troupe> local(int workers) {
    return get(workers + " workers", () -> Troupe.local(Settings.defaults().workers(workers)));
  }

  CompletableFuture<Troupe> onCluster(Settings settings, String identity) {
    return get("cluster " + identity, () -> Troupe.cluster(settings));
  }

  /** Closes them, and waits a few seconds at most for clusters to hear of it. */
  void close() {
    RuntimeClosing.closeBriefly(byIdentity.values());
  }

  /** A runtime that failed to start is tried again. */
  private CompletableFuture<Troupe> get(String identity, Supplier<Troupe> start) {
    return byIdentity.compute(
        identity,
        (unused, known) ->
            known == null || known.isCompletedExceptionally() ? startInBackground(start) : known);
  }

  /** Unlike {@code supplyAsync}, this completes its result even if the heap is full. */
  private static CompletableFuture<Troupe> startInBackground(Supplier<Troupe> start) {
    CompletableFuture<Troupe> troupe = new CompletableFuture<>();
    DaemonThreads.run(
        () -> {
          try {
            troupe.complete(start.get());
          } catch (RuntimeException | Error e) {
            FullHeap.retry(() -> troupe.completeExceptionally(e));
          }
        });
    return troupe;
  }
}
