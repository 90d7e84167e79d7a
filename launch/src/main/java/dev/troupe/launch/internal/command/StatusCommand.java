package dev.troupe.launch.internal.command;

import dev.troupe.JobStatus;
import dev.troupe.Node;
import dev.troupe.NodeStatus;
import dev.troupe.Settings;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.ClusterFlags;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe status}: lists the nodes of a cluster, or the jobs that run on it. */
@Command(
    name = "status",
    description = "List the worker nodes of a cluster, or its jobs.",
    footer = "  troupe status --cluster 127.0.0.1:25520 --jobs")
public final class StatusCommand extends BaseCommand {

  @Option(names = "--jobs", order = 2, description = "List the running jobs, not the nodes.")
  private boolean jobs;

  @Mixin private ClusterFlags cluster = new ClusterFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    commandRun.beginPhase("asking");
    Settings settings = cluster.settings(commandRun);
    if (jobs) {
      writeJobs(Node.jobs(settings), destination);
    } else {
      writeNodes(Node.status(settings), destination);
    }
    return ExitStatus.DONE;
  }

  private static void writeNodes(List<NodeStatus> nodes, OutputFlags.Destination destination)
      throws IOException {
    ResultWriter writer = destination.newWriter("node", "status", "workers");
    for (NodeStatus node : nodes) {
      writer.text(node.node()).text(node.status()).integer(node.workers()).endRow();
    }
    writer.finish();
  }

  private static void writeJobs(List<JobStatus> jobs, OutputFlags.Destination destination)
      throws IOException {
    ResultWriter writer =
        destination.newWriter("job", "kind", "client", "phase", "progress", "seconds");
    for (JobStatus job : jobs) {
      writer.text(job.job()).text(job.kind()).text(job.client()).text(job.phase());
      if (job.progress().isPresent()) {
        writer.number(Math.floor(1000 * job.progress().getAsDouble()) / 1000);
      } else {
        writer.blank();
      }
      writer.integer(job.elapsed().toSeconds()).endRow();
    }
    writer.finish();
  }
}
