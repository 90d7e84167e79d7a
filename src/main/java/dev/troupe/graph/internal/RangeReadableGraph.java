package dev.troupe.graph.internal;

import dev.troupe.graph.GraphSource;

/** A graph that can hand out its arcs a range of vertices at a time. */
public interface RangeReadableGraph extends GraphSource {
  /**
   * The arcs that leave, or with {@code reverse} enter, the vertices up to {@code to}; row 0 is
   * {@code from}.
   */
  Adjacency rows(boolean reverse, int from, int to);

  int inDegree(int vertex);

  /**
   * A SHA-256 hash of all that {@link #rows} can give, which is the same on disk and in memory. The
   * first call reads the whole graph, so it belongs on a worker.
   */
  String arcFingerprint();

  /**
   * Like {@link #arcFingerprint}, and covers any weights and self-loops that this object offers.
   */
  default String fingerprint() {
    return arcFingerprint();
  }
}
