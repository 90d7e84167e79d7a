package dev.troupe.io.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.Heap;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.internal.binary.SpilledEdges;
import dev.troupe.io.internal.format.edgelist.EdgeListReader;
import dev.troupe.io.internal.stream.TemporaryFiles;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts a graph file to another format. That normally happens in memory, but an edge list that
 * is too large for the heap is converted to a {@code .tgraph} by sorting on disk.
 */
public final class GraphConverter {
  /** Bytes of heap per listed edge that leave room for the names and the garbage collector. */
  private static final int HEAP_PER_EDGE = 48;

  private final ReadOptionValues reading;
  private final WriteOptionValues writing;
  private final OutputStream out;
  private final String outName;

  private final List<EdgeBatch> arcs = new ArrayList<>();
  private final List<EdgeBatch> edges = new ArrayList<>();
  private @Nullable SpilledEdges spilled;

  public GraphConverter(
      ReadOptionValues reading, WriteOptionValues writing, OutputStream out, String outName) {
    this.reading = reading;
    this.writing = writing;
    this.out = out;
    this.outName = outName;
  }

  /** Converts the input. The summary's warnings include what the output format cannot store. */
  public GraphSummary convert(UnpackedInput input) throws IOException {
    return convert(input, Math.min(GraphLimits.ARCS / 2, Heap.maxBytes() / HEAP_PER_EDGE));
  }

  GraphSummary convert(UnpackedInput input, long mostEdges) throws IOException {
    try (input;
        OpenGraphFile file = new OpenGraphFile(input, reading)) {
      boolean toBinary =
          writing.format().orElseGet(() -> GraphSaver.formatOf(outName)) == GraphFormat.TGRAPH;
      Optional<EdgeListReader> edgeList =
          toBinary
                  && !reading.largestComponent()
                  && reading.edgeLabelColumn().isEmpty()
                  && reading.labelColumn().isEmpty()
              ? file.edgeList()
              : Optional.empty();
      if (edgeList.isEmpty()) {
        return save(input.name(), file.read());
      }
      EdgeListReader reader = edgeList.get();
      boolean weighted = reader.readsWeights() || reading.merge() == Merge.COUNT;
      long most = weighted ? mostEdges / 3 : mostEdges;
      reader.stream(
          most / 2, (someArcs, someEdges) -> collectOrSpill(someArcs, someEdges, weighted, most));
      if (spilled == null) {
        ParsedEdges parsedEdges =
            ParsedEdges.ofCodes(reader.names(), reader.loneEnds(), arcs, edges, file.diagnostics());
        return save(input.name(), file.loaderOf(parsedEdges.checkingNames(reader::checkNames)));
      }
      return saveInPasses(input.name(), spilled, reader, file.diagnostics());
    } finally {
      if (spilled != null) {
        spilled.close();
      }
    }
  }

  private void collectOrSpill(
      List<EdgeBatch> someArcs, List<EdgeBatch> someEdges, boolean weighted, long most)
      throws IOException {
    arcs.addAll(someArcs);
    edges.addAll(someEdges);
    if (spilled == null && EdgeBatch.total(arcs) + EdgeBatch.total(edges) >= most) {
      Path folder =
          outName.equals("-")
              ? TemporaryFiles.systemFolder()
              : requireNonNull(Path.of(outName).toAbsolutePath().getParent());
      spilled = new SpilledEdges(folder, weighted, most);
    }
    if (spilled != null) {
      spilled.add(arcs, edges);
      arcs.clear();
      edges.clear();
    }
  }

  /** Writes a graph that has been read already. */
  public GraphSummary save(String inName, ParsedGraph loader) throws IOException {
    loader.diagnostics().warnOfLostEdgeAttributes(inName);
    LoadedGraph loaded = loader.finish();
    GraphSummary read = GraphSummary.of(loaded);
    List<String> losses = GraphSaver.write(CsrGraph.of(loaded.graph()), writing, out, outName);
    return new GraphSummary(
        read.vertices(),
        read.edges(),
        read.direction(),
        read.notes(),
        Stream.concat(read.warnings().stream(), losses.stream()).toList());
  }

  private GraphSummary saveInPasses(
      String inName, SpilledEdges source, EdgeListReader reader, Diagnostics diagnostics)
      throws IOException {
    StatedDirection direction = diagnostics.direction(reading);
    try (OutputStream packed = GraphSaver.compress(out, outName)) {
      SpilledEdges.WrittenGraph size =
          source.write(
              reader.names(),
              reader.loneEnds(),
              direction.directed(),
              reading,
              diagnostics,
              packed);
      diagnostics.warnOfLostEdgeAttributes(inName);
      diagnostics.warnOfEncoding(inName);
      reader.checkNames(size.names());
      diagnostics.noteDropped(inName, size.merged());
      diagnostics.note("sorted on disk, as the heap is too small");
      return new GraphSummary(
          size.names().vertexCount(),
          size.edges(),
          direction,
          diagnostics.notes(),
          diagnostics.warnings());
    }
  }
}
