package dev.troupe.launch.internal.command;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.SideFileLayout;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.flag.TopFlag;
import dev.troupe.launch.internal.input.SideFiles;
import dev.troupe.launch.internal.output.GlrRoles;
import dev.troupe.launch.internal.output.ResultWriter;
import dev.troupe.launch.internal.output.Summaries;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe glr}: ranks vertices by Gateway Local Rank. */
@Command(
    name = "glr",
    description =
        "Rank the spreaders by Gateway Local Rank: closeness to each community's key vertices.",
    footer = "  troupe glr contacts.csv --top 10")
public final class GlrCommand extends GraphCommand {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 1,
      description =
          "How to find communities: louvain (default), or leiden, which is better and slower.")
  private @Nullable CommunityMethod method;

  @Option(
      names = "--partition",
      paramLabel = "FILE",
      order = 1,
      description = "Use these communities: a vertex and its community on each line.")
  private @Nullable String partitionFile;

  @Option(
      names = "--partition-columns",
      paramLabel = "VERTEX,COMMUNITY",
      order = 1,
      description = "The columns of that file, by heading or by number from 1.")
  private @Nullable String partitionColumns;

  @Option(
      names = "--parts",
      paramLabel = "K",
      order = 2,
      description = "Use K equal runs of the vertex order as communities.")
  private @Nullable Integer parts;

  @Option(
      names = "--alpha1",
      paramLabel = "A",
      order = 3,
      description = "The weight of the distances to cores (default: 1).")
  private double coreAlpha = 1;

  @Option(
      names = "--alpha2",
      paramLabel = "B",
      order = 4,
      description = "The weight of the distances to gateways (default: 1).")
  private double gatewayAlpha = 1;

  @Option(
      names = "--radius",
      paramLabel = "R",
      order = 5,
      description =
          "Find cores by paths of length R or less, which is usually far quicker (default: all paths).")
  private @Nullable Double radius;

  @Option(names = "--weighted", order = 6, description = "Weights are lengths, all above zero.")
  private boolean weighted;

  @Mixin private TopFlag top = new TopFlag();
  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    require(partitionFile == null || parts == null, "--partition and --parts exclude each other");
    require(
        method == null || (partitionFile == null && parts == null),
        "--method finds the communities, so it does not go with --partition or --parts");
    top.check();
    partitions().declare(commandRun, partitionFile);
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    Graph graph =
        readFlags
            .input(commandRun, file)
            .load(
                ReadOptionValues.defaults()
                    .weights(weighted ? Weights.REQUIRE_POSITIVE : Weights.IGNORE));
    GatewayRanks ranks = jobRunner.runTrials(job(commandRun, graph));
    Partition partition = ranks.partition();
    ResultWriter writer = destination.newWriter("vertex", "glr", "community", "role");
    for (int v : top.select(commandRun, ranks)) {
      writer.vertex(graph, v).number(ranks.of(v));
      if (partitionFile == null) {
        writer.integer(partition.community(v));
      } else {
        writer.text(partition.name(partition.community(v)));
      }
      writer.text(GlrRoles.of(ranks, v)).endRow();
    }
    writer.finish();
    if (ranks.isRounded()) {
      commandRun.addToSummary(Summaries.ROUNDED);
    }
    Summaries.glrComponents(commandRun, graph);
    Summaries.communities(commandRun, partition, partition.modularity(graph, 1, false));
    return ExitStatus.DONE;
  }

  private SideFiles partitions() {
    return new SideFiles(
        SideFileLayout.Kind.VERTEX_AND_COMMUNITY, "--partition-columns", partitionColumns);
  }

  private GatewayLocalRank job(CommandRun commandRun, Graph graph) throws IOException {
    GatewayLocalRank job =
        GatewayLocalRank.of(graph)
            .alphas(coreAlpha, gatewayAlpha)
            .weighted(weighted)
            .seed(runFlags.seed());
    job = method == null ? job : job.method(method);
    job = radius == null ? job : job.radius(radius);
    if (partitionFile != null) {
      String[] names = partitions().open(commandRun, partitionFile, graph).groups();
      return job.partition(Partition.of(graph, v -> names[v]));
    }
    return parts == null ? job : job.partition(Partition.evenly(graph, parts));
  }
}
