package dev.troupe.graph;

/**
 * A graph whose vertex names and size are in memory. Its edges may be in memory or on disk.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface GraphSource extends Vertices {
  /** The number of distinct edges, self-loops left out. */
  long edgeCount();

  /** Whether edges have a direction. */
  boolean isDirected();

  /** The number of edges that leave a vertex, a self-loop left out. */
  int outDegree(int vertex);
}
