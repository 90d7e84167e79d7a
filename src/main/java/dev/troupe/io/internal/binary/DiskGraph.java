package dev.troupe.io.internal.binary;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.StoredGraph;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.VertexTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * The only implementation of {@link StoredGraph}. It keeps the names and degrees in memory, and
 * reads arcs from the {@code .tgraph} on demand.
 */
public final class DiskGraph implements StoredGraph, RangeReadableGraph, NamedVertices {
  private final TgraphFile file;
  private final boolean isWeighted;
  private final VertexNames names;
  private final int[] outDegrees;
  private final int[] inDegrees;
  private final List<VertexAttribute> attributes;

  DiskGraph(TgraphFile file, boolean isWeighted, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    this.isWeighted = isWeighted;
    this.file = file;
    names = file.names();
    outDegrees = file.degrees(ArcSections.OUT);
    inDegrees = file.isDirected() ? file.degrees(ArcSections.IN) : outDegrees;
    attributes =
        AttributeColumn.override(
            options.keepsAttributes() ? file.attributes() : List.of(),
            VertexTable.join(options, this, diagnostics));
  }

  @Override
  public List<VertexAttribute> attributes() {
    return attributes;
  }

  @Override
  public boolean isWeighted() {
    return isWeighted;
  }

  @Override
  public int selfLoopCount() {
    return file.selfLoopCount();
  }

  /** The memory that the graph takes when it is loaded. */
  public long loadedBytes() {
    return file.loadedBytes(isWeighted);
  }

  @Override
  public VertexNames names() {
    return names;
  }

  @Override
  public long edgeCount() {
    return isDirected() ? file.arcCount() : file.arcCount() / 2;
  }

  @Override
  public boolean isDirected() {
    return file.isDirected();
  }

  @Override
  public int outDegree(int vertex) {
    return outDegrees[vertex];
  }

  @Override
  public int inDegree(int vertex) {
    return inDegrees[vertex];
  }

  @Override
  public Adjacency rows(boolean reverse, int from, int to, boolean withWeights) {
    try {
      return file.rows(
          reverse ? ArcSections.IN : ArcSections.OUT, from, to, withWeights && isWeighted());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  @Override
  public String toString() {
    return MessageText.graph(vertexCount(), edgeCount(), isDirected());
  }
}
