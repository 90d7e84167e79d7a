package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.Node;
import dev.troupe.Settings;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.job.JobFailedException;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.Logging;
import dev.troupe.launch.internal.MonitoringServer;
import dev.troupe.launch.internal.flag.ClassPathFlag;
import dev.troupe.launch.internal.flag.ClusterMemberFlags;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe node}: runs a worker node of a cluster until the process is stopped. */
@Command(
    name = "node",
    description = "Run a worker node of a cluster, until it is stopped.",
    footer = "  troupe node --port 25521 --join 127.0.0.1:25520")
public final class NodeCommand extends BaseCommand {
  @Option(
      names = "--port",
      paramLabel = "P",
      order = 1,
      description = "The port to listen on (default: 25520).")
  private @Nullable Integer port;

  @Option(
      names = "--join",
      paramLabel = "H:P,...",
      order = 2,
      description = "Nodes of the cluster to join. Without it, this node starts one.")
  private @Nullable String join;

  @Option(
      names = "--workers",
      paramLabel = "N",
      order = 3,
      description = "Workers in this node (default: one per core).")
  private int workers = ParallelLoops.cores();

  @Option(
      names = "--memory-budget",
      paramLabel = "MB",
      order = 4,
      description =
          "Working memory for the jobs of all clients together (default: three fifths of the heap, less the graphs).")
  private @Nullable Integer budgetMegabytes;

  @Option(
      names = "--register",
      paramLabel = "CLASS",
      split = ",",
      order = 6,
      description =
          "The vertex functions and vertex programs that clients may run, by their full names.")
  private List<String> registered = new ArrayList<>();

  @Option(
      names = "--http-port",
      paramLabel = "P",
      order = 7,
      description = "Serve /health, /ready and /metrics on this port of --host (default: none).")
  private @Nullable Integer httpPort;

  @Mixin private ClassPathFlag classPath = new ClassPathFlag();
  @Mixin private ClusterMemberFlags memberFlags = new ClusterMemberFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(
        !classPath.isGiven() || !registered.isEmpty(),
        "a node runs only registered classes, so --class-path needs --register");
    require(
        httpPort == null || (httpPort >= 1 && httpPort <= 65_535),
        "--http-port must be from 1 to 65535");
    commandRun.stopProgressBar();
    if (!commandRun.isQuiet()) {
      Logging.startNodeLog(commandRun.streams().err());
    }
    Settings settings = memberFlags.applyTo(Settings.defaults().workers(workers), commandRun);
    settings = settings.register(classPath.load(commandRun, registered).toArray(Class<?>[]::new));
    settings =
        budgetMegabytes == null ? settings : settings.memoryBudget((long) budgetMegabytes << 20);
    settings = port == null ? settings : settings.port(port);
    Node node = Node.start(join == null ? settings : settings.cluster(join));
    commandRun.onEnd(node::close);
    if (httpPort != null) {
      commandRun.onEnd(new MonitoringServer(node, httpPort)::close);
    }

    Thread shutdownHook =
        new Thread(
            () -> {
              node.close();
              LoggerFactory.getLogger(NodeCommand.class).info("{} has left", node.address());
              Runtime.getRuntime().halt(ExitStatus.DONE); // A signal is a normal end.
            });
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    try {
      node.awaitEnd();
      shutdownHook.join();
    } catch (JobFailedException | InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
      throw e instanceof JobFailedException failure
          ? failure
          : new JobFailedException(
              JobFailedException.Reason.CANCELLED, "the node was interrupted", e);
    }
    return ExitStatus.DONE;
  }
}
