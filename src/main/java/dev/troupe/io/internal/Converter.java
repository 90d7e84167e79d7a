package dev.troupe.io.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.EdgeBatch;
import dev.troupe.graph.internal.Limits;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.LoadedGraph;
import dev.troupe.io.internal.binary.SpilledEdges;
import dev.troupe.io.internal.format.EdgeListReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one file into another: in memory, or from an edge list to a {@code .tgraph} on disk if it
 * must.
 */
public final class Converter {
  /** Bytes of heap per listed edge that leave room for the names and the garbage collector. */
  private static final int HEAP_PER_EDGE = 48;

  private final Reading reading;
  private final Writing writing;
  private final OutputStream out;
  private final String outName;

  private final List<EdgeBatch> arcs = new ArrayList<>();
  private final List<EdgeBatch> edges = new ArrayList<>();
  private @Nullable SpilledEdges spilled;

  public Converter(Reading reading, Writing writing, OutputStream out, String outName) {
    this.reading = reading;
    this.writing = writing;
    this.out = out;
    this.outName = outName;
  }

  /** What the output format cannot hold is among the warnings. */
  public Account convert(Input input) throws IOException {
    return convert(
        input, Math.min(Limits.ARCS / 2, Runtime.getRuntime().maxMemory() / HEAP_PER_EDGE));
  }

  Account convert(Input input, long mostEdges) throws IOException {
    try (input;
        OpenGraphFile file = new OpenGraphFile(input, reading)) {
      boolean toBinary =
          writing.format().orElseGet(() -> GraphSaver.formatOf(outName)) == GraphFormat.TGRAPH;
      Optional<EdgeListReader> edgeList =
          toBinary && !reading.largestComponent() ? file.edgeList() : Optional.empty();
      if (edgeList.isEmpty()) {
        return save(file.read().finish());
      }
      EdgeListReader reader = edgeList.get();
      long most = reader.readsWeights() ? mostEdges / 3 : mostEdges;
      reader.stream(
          most / 2,
          (someArcs, someEdges) -> take(someArcs, someEdges, reader.readsWeights(), most));
      if (spilled == null) {
        Draft draft = Draft.ofCodes(reader.names(), new int[0], arcs, edges, file.findings());
        return save(file.loaderOf(draft.checkingNames(reader::checkNames)).finish());
      }
      return saveInPasses(spilled, reader, file.findings());
    } finally {
      if (spilled != null) {
        spilled.close();
      }
    }
  }

  private void take(
      List<EdgeBatch> someArcs, List<EdgeBatch> someEdges, boolean weighted, long most)
      throws IOException {
    arcs.addAll(someArcs);
    edges.addAll(someEdges);
    if (spilled == null && EdgeBatch.total(arcs) + EdgeBatch.total(edges) >= most) {
      Path folder =
          outName.equals("-")
              ? Scratch.systemFolder()
              : requireNonNull(Path.of(outName).toAbsolutePath().getParent());
      spilled = new SpilledEdges(folder, weighted, most);
    }
    if (spilled != null) {
      spilled.add(arcs, edges);
      arcs.clear();
      edges.clear();
    }
  }

  private Account save(LoadedGraph loaded) throws IOException {
    Account read = Account.of(loaded);
    List<String> losses = GraphSaver.write(CsrGraph.of(loaded.graph()), writing, out, outName);
    return new Account(
        read.vertices(),
        read.edges(),
        read.direction(),
        read.notes(),
        Stream.concat(read.warnings().stream(), losses.stream()).toList());
  }

  private Account saveInPasses(SpilledEdges source, EdgeListReader reader, Findings findings)
      throws IOException {
    Direction direction = findings.direction(reading);
    try (OutputStream packed = GraphSaver.compress(out, outName)) {
      SpilledEdges.Size size =
          source.write(reader.names(), direction.directed(), reading.merge(), findings, packed);
      reader.checkNames(size.names());
      findings.noteMerged(size.merged());
      findings.note("sorted on disk, as the heap is too small");
      return new Account(
          size.names().vertexCount(),
          size.edges(),
          direction,
          findings.notes(),
          findings.warnings());
    }
  }
}
