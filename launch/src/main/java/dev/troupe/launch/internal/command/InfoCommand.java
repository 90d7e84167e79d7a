package dev.troupe.launch.internal.command;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.Components;
import dev.troupe.launch.internal.CommandRun;
import dev.troupe.launch.internal.ExitStatus;
import dev.troupe.launch.internal.flag.OutputFlags;
import dev.troupe.launch.internal.input.GraphInput;
import dev.troupe.launch.internal.output.ResultWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** {@code troupe info}: prints the size and basic properties of a graph. */
@Command(
    name = "info",
    description = "Show what a graph file holds.",
    footer = "  troupe info contacts.csv")
public final class InfoCommand extends GraphCommand {
  private record Facts(GraphSource graph, int selfLoops, long mergedEdges, GraphFormat format) {
    static Facts of(LoadedGraph loaded) {
      return new Facts(
          loaded.graph(), loaded.graph().selfLoopCount(), loaded.mergedEdges(), loaded.format());
    }

    static Facts of(StoredGraph stored) {
      return new Facts(stored, stored.selfLoopCount(), 0, GraphFormat.TGRAPH);
    }
  }

  @Override
  int run(CommandRun commandRun) throws IOException {
    OutputFlags.Destination destination = output.open(commandRun);
    GraphInput input = readFlags.input(commandRun, file);
    Optional<StoredGraph> stored =
        input.openIfTooLarge(
            GraphInput.WITHOUT_WEIGHTS, onDisk -> List.of(Components.weak(onDisk)));
    Facts facts =
        stored.isPresent()
            ? Facts.of(stored.get())
            : Facts.of(input.loadWithDiagnostics(GraphInput.WITHOUT_WEIGHTS));
    GraphSource graph = facts.graph();
    commandRun.beginPhase("counting components");
    WeakComponents components = WeakComponents.byRanges(RangeReadableGraph.of(graph));

    ResultWriter writer = destination.newWriter("property", "value");
    writer.text("vertices").integer(graph.vertexCount()).endRow();
    writer.text("edges").integer(graph.edgeCount()).endRow();
    writer.text("directed").flag(graph.isDirected()).endRow();
    writer.text("self_loops").integer(facts.selfLoops()).endRow();
    writer.text("components").integer(components.count()).endRow();
    writer
        .text("largest_component")
        .integer(Arrays.stream(components.sizes()).max().orElse(0))
        .endRow();
    writer
        .text("max_degree")
        .integer(IntStream.range(0, graph.vertexCount()).map(graph::outDegree).max().orElse(0))
        .endRow();
    writer.text("merged_edges").integer(facts.mergedEdges()).endRow();
    writer.text("format").text(facts.format().toString()).endRow();
    writer.finish();
    return ExitStatus.DONE;
  }
}
