package dev.troupe.io.internal.binary;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.GraphFingerprint;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.names.NamedVertices;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.internal.MessageText;
import dev.troupe.io.StoredGraph;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The only implementation of {@link StoredGraph}. It keeps the names and degrees in memory, and
 * reads arcs from the {@code .tgraph} on demand.
 */
public final class DiskGraph implements StoredGraph, RangeReadableGraph, NamedVertices {
  private final TgraphFile file;
  private final VertexNames names;
  private final int[] outDegrees;
  private final int[] inDegrees;
  private volatile @Nullable String fingerprint;

  private DiskGraph(TgraphFile file) throws IOException {
    this.file = file;
    names = file.names();
    outDegrees = file.degrees(ArcSections.OUT);
    inDegrees = file.isDirected() ? file.degrees(ArcSections.IN) : outDegrees;
  }

  /** Opens the graph, and closes {@code input}. */
  public static DiskGraph open(UnpackedInput input) throws IOException {
    try (input) {
      TgraphFile file = TgraphFile.openSequential(input);
      try {
        return new DiskGraph(file);
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    }
  }

  public boolean hasWeights() {
    return file.isWeighted();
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
  public Adjacency rows(boolean reverse, int from, int to) {
    try {
      return file.rows(reverse ? ArcSections.IN : ArcSections.OUT, from, to, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String arcFingerprint() {
    // Two jobs may both compute the hash. Preventing that would take a lock, which would stay held
    // while a coroutine is suspended.
    String known = fingerprint;
    if (known == null) {
      known = GraphFingerprint.hashArcs(this);
      fingerprint = known;
    }
    return known;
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
