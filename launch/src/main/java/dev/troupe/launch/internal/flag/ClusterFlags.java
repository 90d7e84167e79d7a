package dev.troupe.launch.internal.flag;

import dev.troupe.Settings;
import dev.troupe.launch.internal.CommandRun;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that ask a cluster about itself. */
public final class ClusterFlags {

  @Option(
      names = "--cluster",
      paramLabel = "H:P,...",
      required = true,
      order = 1,
      description = "Some of the cluster's nodes.")
  private String cluster = "";

  @Mixin private ClusterMemberFlags memberFlags = new ClusterMemberFlags();

  public Settings settings(CommandRun commandRun) {
    return memberFlags.applyTo(Settings.defaults().cluster(cluster), commandRun);
  }
}
