package dev.troupe.job;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.GraphSource;
import dev.troupe.job.internal.bfs.BfsSpec;

/**
 * Direction-optimizing breadth-first search (Beamer, Asanović, Patterson 2012): what a source
 * reaches, and in how many hops. Takes time linear in the edges at most, and 8 bytes per vertex.
 * From the second search on, the graph keeps up to 12 bytes per vertex that make searches faster.
 */
public interface BreadthFirst extends Job<BfsTree> {
  /** A search from a vertex. */
  static BreadthFirst from(GraphSource graph, int source) {
    return fromAll(graph, source);
  }

  /**
   * A search from the vertex of this name.
   *
   * @throws BadInputException if there is none
   */
  static BreadthFirst from(GraphSource graph, String source) {
    return from(graph, graph.vertex(source));
  }

  /**
   * A search from several vertices at once. The depth of a vertex is then its hops from the
   * nearest.
   *
   * @throws BadInputException if there is none
   */
  static BreadthFirst fromAll(GraphSource graph, int... sources) {
    return BfsSpec.of(graph, sources);
  }

  /** The same search, which reaches no vertex more than this many hops away. */
  BreadthFirst maxDepth(int hops);

  /** The same search against the arcs, which finds what can reach the sources, or along them. */
  BreadthFirst reversed(boolean value);

  /** The same search, with every step in one direction or with the choice left to it. */
  BreadthFirst direction(BfsDirection value);

  /**
   * The same search, going bottom-up when a growing frontier has more than 1/α of the unvisited
   * edges, and back when a shrinking one has less than 1/β of the vertices. By default α is 14 and
   * β is 24.
   */
  BreadthFirst switchAt(double alpha, double beta);
}
