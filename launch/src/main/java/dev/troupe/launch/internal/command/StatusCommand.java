package dev.troupe.launch.internal.command;

import dev.troupe.Node;
import dev.troupe.NodeStatus;
import dev.troupe.Settings;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.ClusterMemberFlags;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe status}: lists the nodes of a cluster, with their status and number of workers. */
@Command(
    name = "status",
    description = "List the worker nodes of a cluster.",
    footer = "  troupe status --cluster 127.0.0.1:25520")
public final class StatusCommand extends BaseCommand {
  @Option(
      names = "--cluster",
      paramLabel = "H:P,...",
      required = true,
      order = 1,
      description = "Some of the cluster's nodes.")
  private String cluster = "";

  @Mixin private ClusterMemberFlags memberFlags = new ClusterMemberFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    commandRun.beginPhase("asking");
    List<NodeStatus> nodes =
        Node.status(memberFlags.applyTo(Settings.defaults().cluster(cluster), commandRun));
    ResultWriter writer = destination.newWriter("node", "status", "workers");
    for (NodeStatus node : nodes) {
      writer.text(node.node()).text(node.status()).integer(node.workers()).endRow();
    }
    writer.finish();
    return ExitStatus.DONE;
  }
}
