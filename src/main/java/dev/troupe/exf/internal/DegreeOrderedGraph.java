package dev.troupe.exf.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.Adjacency;

/**
 * A whole graph as Expected Force needs it: renumbered by a {@link DegreeOrder}, with each link in
 * the rows of both its ends.
 *
 * @param links the rows, ascending
 * @param outDegrees by the new numbers
 */
public record DegreeOrderedGraph(LinkRows links, int[] outDegrees, EntropyTable entropy) {

  /** About the most memory that this form of a graph takes. */
  public static long mostBytes(GraphSource graph) {
    return 32L * graph.vertexCount() + (graph.isDirected() ? 10 : 8) * graph.edgeCount();
  }

  /** The rows without their directions. */
  public Adjacency neighbours() {
    return new Adjacency(links.offsets(), links.targets(), null);
  }

  /** An estimate of the steps that {@link ExpectedForceKernel} takes for one centre. */
  public long cost(int centre) {
    long degree = links.degree(centre);
    long above = (long) links.offsets()[centre + 1] - links.firstAbove(centre, centre);
    long keys = Math.min(degree, 64 + degree / 8);
    return 32 * (degree + 1)
        + 2 * above * (degree - above)
        + Math.min(keys * keys, links.targets().length) / 2;
  }
}
