package dev.troupe.job;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.GraphSource;
import java.util.Objects;

/**
 * Direction-optimizing breadth-first search (Beamer, Asanović, Patterson 2012): what a source
 * reaches, and in how many hops. Takes time linear in the edges at most, and 8 bytes per vertex.
 */
public final class BreadthFirst implements Job<BfsTree> {
  /** Beamer's α. */
  public static final double DEFAULT_ALPHA = 14;

  /** Beamer's β. */
  public static final double DEFAULT_BETA = 24;

  private final GraphSource graph;
  private final int source;
  private final BfsDirection direction;
  private final double alpha;
  private final double beta;

  private BreadthFirst(
      GraphSource graph, int source, BfsDirection direction, double alpha, double beta) {
    if (!(alpha > 0 && beta > 0)) {
      throw new BadInputException("alpha and beta must be above 0");
    }
    this.graph = graph;
    this.source = Objects.checkIndex(source, graph.vertexCount());
    this.direction = direction;
    this.alpha = alpha;
    this.beta = beta;
  }

  /** A search from a vertex. */
  public static BreadthFirst from(GraphSource graph, int source) {
    return new BreadthFirst(graph, source, BfsDirection.AUTO, DEFAULT_ALPHA, DEFAULT_BETA);
  }

  /**
   * A search from the vertex of this name.
   *
   * @throws BadInputException if there is none
   */
  public static BreadthFirst from(GraphSource graph, String source) {
    return from(graph, graph.vertex(source));
  }

  /** The same search, with every step in one direction or with the choice left to it. */
  public BreadthFirst direction(BfsDirection value) {
    return new BreadthFirst(graph, source, value, alpha, beta);
  }

  /** Which way the steps go. */
  public BfsDirection direction() {
    return direction;
  }

  /**
   * The same search, going bottom-up when a growing frontier has more than 1/α of the unvisited
   * edges, and back when a shrinking one has less than 1/β of the vertices.
   */
  public BreadthFirst switchAt(double alpha, double beta) {
    return new BreadthFirst(graph, source, direction, alpha, beta);
  }

  /** The graph to search. */
  public GraphSource graph() {
    return graph;
  }

  /** Where the search begins. */
  public int source() {
    return source;
  }

  /** The α of {@link #switchAt}. */
  public double alpha() {
    return alpha;
  }

  /** The β of {@link #switchAt}. */
  public double beta() {
    return beta;
  }
}
