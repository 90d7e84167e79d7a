package dev.troupe.io.internal.binary;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.VertexTable;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Keeps an edge list that is too large for the heap in temporary files, and then writes it as a
 * {@code .tgraph}. The vertex names stay in memory.
 */
public final class SpilledEdges implements Closeable {
  /**
   * The vertex names of the written graph, its number of edges, and how many repeated edges were
   * merged.
   */
  public record WrittenGraph(VertexNames names, long edges, long merged) {}

  private final Path folder;
  private final boolean weighted;
  private final long mostInMemory;
  private final TemporaryEdgeFile arcs;
  private final TemporaryEdgeFile edges;
  private int[] integerNames = new int[0];
  private long arcCount;
  private long listed;

  public SpilledEdges(Path folder, boolean weighted, long mostInMemory) throws IOException {
    this.folder = folder;
    this.weighted = weighted;
    this.mostInMemory = mostInMemory;
    arcs = new TemporaryEdgeFile(folder, weighted);
    edges = new TemporaryEdgeFile(folder, weighted);
  }

  /**
   * Adds edges between name codes. The two lists mean the same as in {@link ParsedEdges#ofCodes}.
   */
  public void add(List<EdgeBatch> someArcs, List<EdgeBatch> someEdges) throws IOException {
    integerNames =
        VertexNumbering.integersIn(
            Stream.concat(someArcs.stream(), someEdges.stream()).toList(), integerNames);
    arcs.addAll(someArcs);
    edges.addAll(someEdges);
    arcCount += EdgeBatch.total(someArcs);
  }

  /** Writes the same bytes as {@link TgraphWriter} would. */
  public WrittenGraph write(
      NameTable table,
      int[] declared,
      boolean directed,
      ReadOptionValues options,
      Diagnostics diagnostics,
      OutputStream stream)
      throws IOException {
    Merge merge = options.merge();
    VertexNumbering numbering =
        VertexNumbering.apply(
            table,
            List.of(),
            IntStream.concat(IntStream.of(integerNames), IntStream.of(declared)).toArray());
    diagnostics.noteEncoding(numbering);
    PagedWriter out = new PagedWriter(stream, FileKind.GRAPH);
    ExternalArcSorter sorter = new ExternalArcSorter(numbering.names(), weighted, merge, folder);
    long distinct =
        sorter.write(
            sink -> emitArcs(numbering, directed, sink), mostInMemory, ArcSections.OUT, out);
    SelfLoops loops = sorter.loops();
    if (directed) {
      sorter = new ExternalArcSorter(numbering.names(), weighted, merge, folder);
      sorter.write(
          sink -> emitArcs(numbering, true, (v, w, weight) -> sink.accept(w, v, weight)),
          mostInMemory,
          ArcSections.IN,
          out);
    }
    AttributeSections.write(
        List.copyOf(VertexTable.join(options, numbering.names(), diagnostics)),
        numbering.names().vertexCount(),
        out);
    TgraphWriter.finish(numbering.names(), directed, loops, out);
    long edgeCount = directed ? distinct : distinct / 2;
    return new WrittenGraph(numbering.names(), edgeCount, listed - edgeCount - loops.count());
  }

  @Override
  public void close() throws IOException {
    try (arcs) {
      edges.close();
    }
  }

  private void emitArcs(VertexNumbering numbering, boolean directed, ExternalArcSorter.ArcSink sink)
      throws IOException {
    listed = 0;
    arcs.forEach(batch -> emitArcs(numbering, batch, !directed, false, sink));
    edges.forEach(batch -> emitArcs(numbering, batch, !directed || arcCount > 0, directed, sink));
  }

  private void emitArcs(
      VertexNumbering numbering,
      EdgeBatch batch,
      boolean bothWays,
      boolean countBoth,
      ExternalArcSorter.ArcSink sink)
      throws IOException {
    numbering.rewrite(batch);
    listed += batch.size();
    for (int i = 0; i < batch.size(); i++) {
      int source = batch.ends()[2 * i];
      int target = batch.ends()[2 * i + 1];
      sink.accept(source, target, batch.weight(i));
      if (bothWays && source != target) {
        sink.accept(target, source, batch.weight(i));
        listed += countBoth ? 1 : 0;
      }
    }
  }
}
