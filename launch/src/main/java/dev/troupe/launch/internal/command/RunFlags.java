package dev.troupe.launch.internal.command;

import static dev.troupe.internal.Checks.require;

import dev.troupe.Settings;
import dev.troupe.internal.Parallel;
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
  private int workers = Parallel.cores();

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 44,
      description = "Compute N times, and print the last result.")
  private @Nullable Integer trials;

  @Option(
      names = "--cluster",
      paramLabel = "H:P,...",
      order = 50,
      description = "Run on the cluster that has one of these nodes.")
  private @Nullable String cluster;

  @Mixin private MemberFlags member = new MemberFlags();
  @Mixin private SeedFlag seed = new SeedFlag();

  /** Starts the runtime in the background. */
  Engine start(Session session) {
    require(trials == null || trials > 0, "--trials must be 1 or more");
    require(
        cluster != null || !member.anyGiven(), "--host, --config and --insecure go with --cluster");
    Settings settings = member.applyTo(Settings.defaults().workers(workers), session);
    return new Engine(
        session,
        cluster == null ? settings : settings.cluster(cluster),
        !onCluster(),
        trials == null ? 1 : trials);
  }

  boolean onCluster() {
    return cluster != null;
  }

  boolean hasTrials() {
    return trials != null;
  }

  long seed() {
    return seed.value;
  }
}
