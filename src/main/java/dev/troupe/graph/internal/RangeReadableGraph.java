package dev.troupe.graph.internal;

import dev.troupe.graph.GraphSource;

/** A graph that can hand out its arcs a range of vertices at a time. */
public interface RangeReadableGraph extends GraphSource {
  /**
   * The rows of the vertices from {@code from} up to {@code to}: their outgoing arcs, or their
   * incoming ones if {@code reverse} is set. Row 0 of the result belongs to vertex {@code from}.
   */
  Adjacency rows(boolean reverse, int from, int to);

  int inDegree(int vertex);

  /**
   * A SHA-256 hash of everything that {@link #rows} can return. A graph has the same hash on disk
   * and in memory. The first call reads the whole graph, so make it on a worker.
   */
  String arcFingerprint();

  /**
   * Like {@link #arcFingerprint}, but also covers the weights and self-loops if this object gives
   * access to them.
   */
  default String fingerprint() {
    return arcFingerprint();
  }
}
