package dev.troupe.graph;

/**
 * Reads the arcs of one vertex after another, and allocates nothing. Neighbours come in vertex
 * order, and never include the vertex itself. A cursor is for one thread, and nested loops need one
 * each.
 *
 * <pre>{@code
 * ArcCursor arcs = graph.cursor();
 * for (arcs.out(vertex); arcs.next(); ) {
 *   total += arcs.weight() * values[arcs.neighbour()];
 * }
 * }</pre>
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface ArcCursor {
  /** Moves to just before the first arc that leaves a vertex, and returns this cursor. */
  ArcCursor out(int vertex);

  /**
   * Moves to just before the first arc that enters a vertex, and returns this cursor. In an
   * undirected graph these are the arcs that leave it.
   */
  ArcCursor in(int vertex);

  /** The number of arcs that the last call of {@link #out} or {@link #in} chose. */
  int degree();

  /** Moves to the next of those arcs, and says whether there was one. */
  boolean next();

  /**
   * The vertex at the other end of the present arc.
   *
   * @throws IllegalStateException unless the last call of {@link #next} has moved to an arc
   */
  int neighbour();

  /**
   * The weight of the present arc, or 1 if the graph has no weights.
   *
   * @throws IllegalStateException unless the last call of {@link #next} has moved to an arc
   */
  double weight();
}
