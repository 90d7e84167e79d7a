package dev.troupe.graph.internal;

import dev.troupe.graph.GraphSource;

/** A graph that can hand out its arcs a range of vertices at a time. */
public interface Ranged extends GraphSource {
  /**
   * The arcs that leave, or with {@code reverse} enter, the vertices up to {@code to}; row 0 is
   * {@code from}.
   */
  Adjacency rows(boolean reverse, int from, int to);

  int inDegree(int vertex);

  /** A hash of the content. */
  String fingerprint();
}
