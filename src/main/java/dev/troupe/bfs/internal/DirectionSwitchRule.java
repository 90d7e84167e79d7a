package dev.troupe.bfs.internal;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.graph.GraphSource;

/**
 * Beamer's rule: go bottom-up when the frontier is growing and its edges exceed the unvisited edges
 * / α; go back when it is shrinking and holds fewer than n / β vertices.
 */
public record DirectionSwitchRule(BfsDirection direction, double alpha, double beta, int vertices) {
  public static final double ALPHA = 14;
  public static final double BETA = 24;

  public LevelState first(GraphSource graph, int[] sources) {
    long arcs = graph.edgeCount() * (graph.isDirected() ? 1 : 2);
    long edges = 0;
    for (int source : sources) {
      edges += graph.outDegree(source);
    }
    return next(new LevelState(-1, 0, 0, arcs, false), sources.length, edges);
  }

  /** The level after a step that found this many vertices, with this many arcs leaving them. */
  public LevelState next(LevelState last, int size, long edges) {
    long unvisited = last.unvisitedEdges() - edges;
    boolean bottomUp;
    if (direction != BfsDirection.AUTO) {
      bottomUp = direction == BfsDirection.BOTTOM_UP;
    } else if (last.bottomUp()) {
      bottomUp = !(size < last.size() && size < vertices / beta);
    } else {
      bottomUp = size > last.size() && (double) edges > (double) unvisited / alpha;
    }
    return new LevelState(last.depth() + 1, size, edges, unvisited, bottomUp);
  }
}
