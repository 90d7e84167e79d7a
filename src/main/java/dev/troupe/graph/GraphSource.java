package dev.troupe.graph;

/**
 * A graph whose names and size are at hand, wherever its edges are.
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
