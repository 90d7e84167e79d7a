package dev.troupe.centrality.internal.betweenness;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Disjoint subgraphs, such as communities or components, as one graph in which each subgraph's
 * vertices have consecutive numbers.
 *
 * @param starts the first vertex of each subgraph, and then the number of vertices
 * @param multiplicities how many vertices each stands for: itself and the tree that hangs from it
 * @param sourceCounts how many of those are sources
 * @param radius the longest path that counts
 * @param trees null unless there are both a radius and hanging trees
 */
public record Subgraphs(
    ArcLengths arcs,
    boolean undirected,
    int[] starts,
    int[] multiplicities,
    int[] sourceCounts,
    long radius,
    @Nullable TreeDepths trees) {
  /** The subgraph of a vertex. */
  int subgraphOf(int vertex) {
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
    if (rows.degree(source) == 0 || sourceCounts[source] == 0) {
      return 1;
    }
    int subgraph = subgraphOf(source);
    int from = starts[subgraph];
    int to = starts[subgraph + 1];
    if (arcs.lengths() == null && radius <= 2) {
      return 8L * rows.row(source).mapToLong(w -> 1L + rows.degree(w)).sum();
    }
    long whole = rows.offsets()[to] - rows.offsets()[from] + 4L * (to - from);
    return arcs.lengths() == null ? whole : 6 * whole;
  }
}
