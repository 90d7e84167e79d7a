package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.job.Communities;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.StrengthsFlag;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code troupe communities}: divides a graph into communities, and prints each vertex's community.
 */
@Command(
    name = "communities",
    description = "Divide a graph into communities, by Louvain or Leiden.",
    footer = "  troupe communities contacts.csv -o communities.csv")
public final class CommunitiesCommand extends GraphCommand {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 1,
      description =
          "How to find communities: louvain (default), or leiden, which is better and slower.")
  private @Nullable CommunityMethod method;

  @Option(
      names = "--resolution",
      paramLabel = "G",
      order = 1,
      description = "Higher gives smaller communities (default: 1).")
  private double resolution = 1;

  @Option(
      names = "--parts",
      paramLabel = "K",
      order = 3,
      description = "Instead, cut the vertex order into K equal runs.")
  private @Nullable Integer parts;

  @Mixin private StrengthsFlag strengths = new StrengthsFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(method == null || parts == null, "--method and --parts exclude each other");
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph = readFlags.input(commandRun, file).load(strengths.readOptions());
    boolean weighted = strengths.isWeighted();
    Communities job =
        Communities.of(graph)
            .method(Objects.requireNonNullElse(method, CommunityMethod.LOUVAIN))
            .resolution(resolution)
            .weighted(weighted)
            .seed(runFlags.seed());
    Partition partition =
        jobRunner.runTrials(
            trial -> parts == null ? jobRunner.run(job) : Partition.evenly(graph, parts),
            result -> {});
    ResultWriter writer = destination.newWriter("vertex", "community");
    for (int v = 0; v < graph.vertexCount(); v++) {
      writer.vertex(graph, v).integer(partition.community(v)).endRow();
    }
    writer.finish();
    Summaries.communities(commandRun, partition, partition.modularity(graph, resolution, weighted));
    return ExitStatus.DONE;
  }
}
