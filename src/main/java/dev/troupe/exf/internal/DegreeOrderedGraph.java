package dev.troupe.exf.internal;

import dev.troupe.graph.internal.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * A graph as Expected Force needs it. Two neighbours are joined by one <em>link</em>, which stands
 * in the rows of both, whichever way their arcs run. The vertices are renumbered by their rising
 * number of links.
 *
 * @param links the rows, ascending
 * @param directions for each entry of a row, the bits {@link #OUT} and {@link #IN}; null if all
 *     have both
 * @param outDegrees by the new numbers
 */
public record DegreeOrderedGraph(
    Adjacency links, byte @Nullable [] directions, int[] outDegrees, EntropyTable entropy) {
  /** The row's vertex has an arc to the entry. */
  static final int OUT = 1;

  /** The entry has an arc to the row's vertex. */
  static final int IN = 2;

  int direction(int entry) {
    return directions == null ? OUT | IN : directions[entry];
  }

  /** Where the neighbours numbered above a vertex begin in its row. */
  int firstAbove(int vertex) {
    return ~links.arc(vertex, vertex);
  }

  /**
   * About the most steps that {@link ExpectedForceKernel} takes for any centre, or to set itself
   * up.
   */
  public long mostStepsPerCentre() {
    return links.arcCount() + 4L * links.vertexCount();
  }

  /** An estimate of the steps that {@link ExpectedForceKernel} takes for one centre. */
  public long cost(int centre) {
    long degree = links.degree(centre);
    long above = (long) links.offsets()[centre + 1] - firstAbove(centre);
    long keys = Math.min(degree, 64 + degree / 8);
    return 32 * (degree + 1)
        + 2 * above * (degree - above)
        + Math.min(keys * keys, links.arcCount()) / 2;
  }
}
