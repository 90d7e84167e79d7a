package dev.troupe.launch.internal.command;

import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.launch.internal.Engine;
import dev.troupe.launch.internal.Session;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where and how often to run a job. */
final class RunFlags {
  @Option(
      names = "--workers",
      paramLabel = "N",
      order = 40,
      description = "Workers in this JVM (default: one per core).")
  private int workers = Settings.defaults().workers();

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 44,
      description = "Compute N times, and print the last result.")
  private @Nullable Integer trials;

  @Mixin private SeedFlag seed = new SeedFlag();

  /** Starts the runtime in the background. */
  Engine start(Session session) {
    BaseCommand.require(trials == null || trials > 0, "--trials must be 1 or more");
    Settings settings = Settings.defaults().workers(workers);
    return new Engine(session, () -> Troupe.local(settings), trials == null ? 1 : trials);
  }

  boolean hasTrials() {
    return trials != null;
  }

  long seed() {
    return seed.value;
  }
}
