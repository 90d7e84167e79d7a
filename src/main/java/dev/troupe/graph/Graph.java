package dev.troupe.graph;

import dev.troupe.graph.internal.build.EdgeArrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * An immutable graph in memory, which threads and actors may share.
 *
 * <p>It takes 8 bytes per edge, 24 with weights. Neighbours come in vertex order, and never include
 * the vertex itself. In an undirected graph the in-neighbours are the out-neighbours.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Graph extends GraphSource {
  /** Gives the label of an edge, or of a self-loop if both ends are the same. */
  @FunctionalInterface
  interface EdgeLabeller {
    /** For an undirected edge, the source is its earlier end. */
    String of(int source, int target);
  }

  /** Gives the new weight of an edge, or of a self-loop if both ends are the same. */
  @FunctionalInterface
  interface EdgeWeigher {
    /**
     * For an undirected edge, the source is its earlier end. The old weight is 1 if the graph has
     * none. Positive infinity closes the edge.
     */
    double of(int source, int target, double oldWeight);
  }

  /** Starts a graph whose edges have no direction. */
  static GraphBuilder undirected() {
    return new GraphBuilder(false);
  }

  /**
   * The undirected graph on the vertices 0 to {@code vertexCount - 1}, in which edge i joins {@code
   * sources[i]} and {@code targets[i]}. Each vertex is named by its number. The arrays are copied,
   * and a repeated edge counts once.
   *
   * @throws BadInputException if the arrays differ in length, or an end is no vertex
   */
  static Graph undirected(int vertexCount, int[] sources, int[] targets) {
    return new EdgeArrays(vertexCount, sources, targets, null).toGraph(false);
  }

  /**
   * Like {@link #undirected(int, int[], int[])}, with a finite weight for each edge. A repeated
   * edge keeps its smallest weight.
   */
  static Graph undirected(int vertexCount, int[] sources, int[] targets, double[] weights) {
    return new EdgeArrays(vertexCount, sources, targets, weights).toGraph(false);
  }

  /** Starts a graph whose edges run from source to target. */
  static GraphBuilder directed() {
    return new GraphBuilder(true);
  }

  /** Like {@link #undirected(int, int[], int[])}, but each edge runs from source to target. */
  static Graph directed(int vertexCount, int[] sources, int[] targets) {
    return new EdgeArrays(vertexCount, sources, targets, null).toGraph(true);
  }

  /**
   * Like {@link #directed(int, int[], int[])}, with a finite weight for each edge. A repeated edge
   * keeps its smallest weight.
   */
  static Graph directed(int vertexCount, int[] sources, int[] targets, double[] weights) {
    return new EdgeArrays(vertexCount, sources, targets, weights).toGraph(true);
  }

  /** Whether the edges carry weights. */
  boolean isWeighted();

  /** The vertices that the edges from a vertex lead to. */
  IntStream outNeighbours(int vertex);

  /** The vertices that have an edge to a vertex. */
  IntStream inNeighbours(int vertex);

  /** A new cursor, which is the quickest way to read neighbours and weights. */
  ArcCursor cursor();

  /** Whether there is such an edge, or such a self-loop if both ends are the same. */
  boolean hasEdge(int source, int target);

  /** The weight of an edge or self-loop: 1 if the graph has none, empty if there is no edge. */
  OptionalDouble weight(int source, int target);

  /**
   * The same vertices with other weights on the edges, and without the edges that those close. It
   * asks once for each edge and takes linear time. If none is closed, the two graphs share all but
   * their weights.
   *
   * @throws BadInputException if a new weight is NaN or negative infinity
   */
  Graph withWeights(EdgeWeigher weight);

  /** Whether the vertices have labels. Only graph matching uses labels. */
  boolean isLabelled();

  /** A vertex's label, if the graph has any. */
  Optional<String> label(int vertex);

  /** The same graph with a label for each vertex. The two share their edges. */
  Graph withLabels(IntFunction<String> label);

  /**
   * The same graph with a further attribute of text, in place of any that has this name. The two
   * share their edges.
   *
   * @param value gives the empty text for a vertex that has none
   */
  Graph withAttribute(String name, IntFunction<String> value);

  /** Whether the edges have labels. Only graph matching uses them. */
  boolean hasEdgeLabels();

  /** The label of an edge or self-loop: empty if the graph has none, or if there is no edge. */
  Optional<String> edgeLabel(int source, int target);

  /** The same graph with a label for each edge and self-loop. The two share their edges. */
  Graph withEdgeLabels(EdgeLabeller label);

  /** The number of vertices with a self-loop. */
  int selfLoopCount();

  /** Counts the weak components, in one pass over the edges. */
  int componentCount();

  /** The largest weak component. If several are equally large, the one with the earliest vertex. */
  Graph largestComponent();
}
