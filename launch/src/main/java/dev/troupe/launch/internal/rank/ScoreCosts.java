package dev.troupe.launch.internal.rank;

import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import java.util.stream.IntStream;

/**
 * Estimates of what the scores cost on a graph, in steps of about one arc. They do not depend on
 * the machine, so neither does a choice that is made from them.
 */
public record ScoreCosts(GraphSource graph) {
  /** What one worker does in a few seconds. */
  public static final double BUDGET = 2e9;

  /** A run on a directed graph finds its strong components, and counts their descendants. */
  private static final int PASSES_PER_DIRECTED_RUN = 6;

  /** One pass over the vertices and the arcs. */
  public double pass() {
    return graph.vertexCount() + (graph.isDirected() ? 1.0 : 2.0) * (double) graph.edgeCount();
  }

  /** One simulated outbreak from every vertex. */
  public double run() {
    return (graph.isDirected() ? PASSES_PER_DIRECTED_RUN : 1) * pass();
  }

  /** Exact closeness or betweenness, and at worst GLR. */
  public double allSearches() {
    return graph.vertexCount() * pass();
  }

  /** The ways of weighted Expected Force. */
  public double weightedForce() {
    Adjacency arcs = CsrGraph.of(graph).out();
    return IntStream.range(0, arcs.vertexCount())
            .mapToDouble(v -> (double) arcs.degree(v) * arcs.degree(v))
            .sum()
        + IntStream.of(arcs.targets()).mapToDouble(arcs::degree).sum();
  }

  /** Exact betweenness within some communities. */
  public double betweennessWithin(Partition partition) {
    int[] sizes = ((ArrayPartition) partition).sizes();
    return IntStream.range(0, graph.vertexCount())
        .mapToDouble(v -> (1.0 + graph.outDegree(v)) * sizes[partition.community(v)])
        .sum();
  }
}
