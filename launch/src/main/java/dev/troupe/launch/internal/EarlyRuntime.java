package dev.troupe.launch.internal;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.ParallelLoops;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The local runtime of this process, started on a spare core before the command line is parsed.
 * Starting takes most of the time of a short command. The only setting that it needs is the number
 * of workers, so that is looked up among the arguments, and checked once they have been parsed.
 */
final class EarlyRuntime {
  private record Started(int workers, CompletableFuture<Troupe> troupe) {}

  private static final Pattern WORKERS = Pattern.compile(" --workers[ =](\\d{1,9})");
  private static final AtomicReference<@Nullable Started> UNUSED = new AtomicReference<>();

  private EarlyRuntime() {}

  static void start(String... args) {
    Matcher flag = WORKERS.matcher(String.join(" ", args));
    int workers = flag.find() ? Integer.parseInt(flag.group(1)) : ParallelLoops.cores();
    UNUSED.set(new Started(workers, startInBackground(workers)));
  }

  /** The early runtime if it has this many workers and no command has taken it, or a new one. */
  static CompletableFuture<Troupe> takeOrStart(int workers) {
    Started early = UNUSED.getAndSet(null);
    return early != null && early.workers() == workers
        ? early.troupe()
        : startInBackground(workers);
  }

  private static CompletableFuture<Troupe> startInBackground(int workers) {
    return CompletableFuture.supplyAsync(
        () -> Troupe.local(Settings.defaults().workers(workers)), DaemonThreads::run);
  }
}
