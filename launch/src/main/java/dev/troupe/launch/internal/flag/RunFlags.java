package dev.troupe.launch.internal.flag;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.Settings;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.JobRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose where a job runs, with how many workers, and how many times. */
public final class RunFlags {
  @Option(
      names = "--workers",
      paramLabel = "N",
      order = 40,
      description = "Workers in this JVM (default: one per core).")
  private int workers = ParallelLoops.cores();

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 44,
      description = "Compute N times, and print the last result (default: 1).")
  private @Nullable Integer trials;

  @Option(
      names = "--cluster",
      paramLabel = "H:P,...",
      order = 50,
      description = "Run on the cluster that has one of these nodes.")
  private @Nullable String cluster;

  @Mixin private ClusterMemberFlags memberFlags = new ClusterMemberFlags();
  @Mixin private RandomSeedFlag seed = new RandomSeedFlag();

  /** Starts the runtime in the background. */
  public JobRunner start(CommandRun commandRun) {
    int count = trials();
    require(
        cluster != null || !memberFlags.anyGiven(),
        "--host, --config and --insecure go with --cluster");
    Settings settings = memberFlags.applyTo(Settings.defaults().workers(workers), commandRun);
    return cluster == null
        ? JobRunner.local(commandRun, workers, count)
        : JobRunner.onCluster(
            commandRun, settings.cluster(cluster), cluster + " " + memberFlags.identity(), count);
  }

  public boolean onCluster() {
    return cluster != null;
  }

  public int trials() {
    require(trials == null || trials > 0, "--trials must be 1 or more");
    return trials == null ? 1 : trials;
  }

  public boolean hasTrials() {
    return trials != null;
  }

  public long seed() {
    return seed.value;
  }
}
