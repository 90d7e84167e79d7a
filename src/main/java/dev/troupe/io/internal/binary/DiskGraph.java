package dev.troupe.io.internal.binary;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Fingerprint;
import dev.troupe.graph.internal.Named;
import dev.troupe.graph.internal.Names;
import dev.troupe.graph.internal.Ranged;
import dev.troupe.internal.Words;
import dev.troupe.io.StoredGraph;
import dev.troupe.io.internal.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link StoredGraph}. */
public final class DiskGraph implements StoredGraph, Ranged, Named {
  private final TgraphFile file;
  private final Names names;
  private final int[] outDegrees;
  private final int[] inDegrees;
  private volatile @Nullable String fingerprint;

  private DiskGraph(TgraphFile file) throws IOException {
    this.file = file;
    names = file.names();
    outDegrees = file.degrees(Side.OUT);
    inDegrees = file.isDirected() ? file.degrees(Side.IN) : outDegrees;
  }

  /** Closes the input. */
  public static DiskGraph open(Input input) throws IOException {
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
  public Names names() {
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
      return file.rows(reverse ? Side.IN : Side.OUT, from, to, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String arcFingerprint() {
    // Two jobs may both compute it. A lock would be held while a coroutine is suspended.
    String known = fingerprint;
    if (known == null) {
      known = Fingerprint.hashArcs(this);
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
    return Words.graph(vertexCount(), edgeCount(), isDirected());
  }
}
