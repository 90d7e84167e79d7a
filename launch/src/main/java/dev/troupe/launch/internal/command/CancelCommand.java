package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.Node;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.ClusterFlags;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code troupe cancel}: stops a job that any client is running on a cluster. */
@Command(
    name = "cancel",
    description = "Stop a job that is running on a cluster.",
    footer = "  troupe cancel 3f9c1b7e5a2d4c60 --cluster 127.0.0.1:25520")
public final class CancelCommand extends BaseCommand {

  @Parameters(paramLabel = "JOB", description = "A job that troupe status --jobs lists.")
  private String job = "";

  @Mixin private ClusterFlags cluster = new ClusterFlags();

  @Override
  int run(CommandRun commandRun) {
    commandRun.beginPhase("cancelling");
    require(
        Node.cancel(cluster.settings(commandRun), job),
        "no job " + job + " is running; troupe status --jobs lists those that are");
    commandRun.addToSummary("job " + job + " was cancelled");
    return ExitStatus.DONE;
  }
}
