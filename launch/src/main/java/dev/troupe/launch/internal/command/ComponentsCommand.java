package dev.troupe.launch.internal.command;

import dev.troupe.components.VertexComponents;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.internal.MessageText;
import dev.troupe.job.Components;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.flag.RunFlags;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troupe components}: prints the connected component of each vertex. */
@Command(
    name = "components",
    description = "Tell which vertices are connected to each other.",
    footer = "  troupe components links.csv --directed --strong")
public final class ComponentsCommand extends GraphCommand {

  @Option(
      names = "--strong",
      order = 1,
      description = "Follow the arcs: within a component, each vertex reaches every other.")
  private boolean strong;

  @Mixin private RunFlags runFlags = new RunFlags();

  @Override
  int run(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    JobRunner jobRunner = runFlags.start(commandRun);
    GraphInput input = readFlags.input(commandRun, file);
    GraphSource graph =
        strong ? input.load() : input.loadIfItFits(GraphInput.WITHOUT_WEIGHTS, Components::weak);

    VertexComponents components =
        jobRunner.runTrials(strong ? Components.strong((Graph) graph) : Components.weak(graph));

    ResultWriter writer = destination.newWriter("vertex", "component");
    for (int v = 0; v < graph.vertexCount(); v++) {
      writer.vertex(graph, v).integer(components.of(v)).endRow();
    }
    writer.finish();

    String kind =
        !graph.isDirected() ? "component" : strong ? "strong component" : "weak component";
    commandRun.addToSummary(
        "%s, the largest of %s, in %s"
            .formatted(
                MessageText.count(components.count(), kind),
                MessageText.vertices(
                    IntStream.range(0, components.count()).map(components::size).max().orElse(0)),
                commandRun.stats().lastTrial()));
    if (strong && !graph.isDirected()) {
      commandRun.addToSummary("--strong plays no part, as the graph is undirected");
    }
    return ExitStatus.DONE;
  }
}
