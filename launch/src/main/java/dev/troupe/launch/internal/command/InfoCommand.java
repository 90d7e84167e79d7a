package dev.troupe.launch.internal.command;

import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.Weights;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** {@code troupe info}: prints the size and basic properties of a graph. */
@Command(
    name = "info",
    description = "Show what a graph file holds.",
    footer = "  troupe info contacts.csv")
public final class InfoCommand extends GraphCommand {
  @Override
  int run(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    LoadedGraph loaded =
        readFlags
            .input(commandRun, file)
            .loadWithDiagnostics(ReadOptionValues.defaults().weights(Weights.IGNORE));
    Graph graph = loaded.graph();
    commandRun.beginPhase("counting components");
    WeakComponents components = WeakComponents.of(CsrGraph.of(graph).out());
    ResultWriter writer = destination.newWriter("property", "value");
    writer.text("vertices").integer(graph.vertexCount()).endRow();
    writer.text("edges").integer(graph.edgeCount()).endRow();
    writer.text("directed").flag(graph.isDirected()).endRow();
    writer.text("self_loops").integer(graph.selfLoopCount()).endRow();
    writer.text("components").integer(components.count()).endRow();
    writer
        .text("largest_component")
        .integer(Arrays.stream(components.sizes()).max().orElse(0))
        .endRow();
    writer
        .text("max_degree")
        .integer(IntStream.range(0, graph.vertexCount()).map(graph::outDegree).max().orElse(0))
        .endRow();
    writer.text("merged_edges").integer(loaded.mergedEdges()).endRow();
    writer.text("format").text(loaded.format().toString()).endRow();
    writer.finish();
    return ExitStatus.DONE;
  }
}
