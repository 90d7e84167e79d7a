package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * The subgraphs that the communities induce, as one graph in which each community's vertices have
 * consecutive numbers.
 *
 * @param starts the first vertex of each community, and then the number of vertices
 * @param multiplicities how many vertices each stands for: itself and the trees that were
 *     contracted into it
 * @param radius the longest path that counts
 */
public record CommunitySubgraphs(
    ArcLengths arcs, boolean undirected, int[] starts, int[] multiplicities, long radius) {
  /** The community of a vertex. */
  int communityOf(int vertex) {
    int found = Arrays.binarySearch(starts, vertex);
    return found >= 0 ? found : ~found - 1;
  }

  /** By vertex: an estimate of the arcs that a search from it reads. */
  public long[] costs() {
    long[] costs = new long[multiplicities.length];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < costs.length; v++) {
      costs[v] = cost(v);
      meter.add(8L + arcs.arcs().degree(v));
    }
    return costs;
  }

  private long cost(int source) {
    Adjacency rows = arcs.arcs();
    if (rows.degree(source) == 0) {
      return 1;
    }
    if (arcs.lengths() == null && radius <= 2) {
      return 8L * rows.row(source).mapToLong(w -> 1L + rows.degree(w)).sum();
    }
    int run = communityOf(source);
    long whole =
        rows.offsets()[starts[run + 1]]
            - rows.offsets()[starts[run]]
            + 4L * (starts[run + 1] - starts[run]);
    return arcs.lengths() == null ? whole : 6 * whole;
  }
}
