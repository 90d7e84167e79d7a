package dev.troupe.job;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.job.internal.BfsSpec;

/**
 * Direction-optimizing breadth-first search (Beamer, Asanović, Patterson 2012): what a source
 * reaches, and in how many hops. Takes time linear in the edges at most, and 8 bytes per vertex.
 */
public interface BreadthFirst extends Job<BfsTree> {
  /** A search from a vertex. */
  static BreadthFirst from(GraphSource graph, int source) {
    return new BfsSpec(
        (RangeReadableGraph) graph,
        source,
        BfsDirection.AUTO,
        DirectionSwitchRule.ALPHA,
        DirectionSwitchRule.BETA);
  }

  /**
   * A search from the vertex of this name.
   *
   * @throws BadInputException if there is none
   */
  static BreadthFirst from(GraphSource graph, String source) {
    return from(graph, graph.vertex(source));
  }

  /** The same search, with every step in one direction or with the choice left to it. */
  BreadthFirst direction(BfsDirection value);

  /**
   * The same search, going bottom-up when a growing frontier has more than 1/α of the unvisited
   * edges, and back when a shrinking one has less than 1/β of the vertices. By default α is 14 and
   * β is 24.
   */
  BreadthFirst switchAt(double alpha, double beta);
}
