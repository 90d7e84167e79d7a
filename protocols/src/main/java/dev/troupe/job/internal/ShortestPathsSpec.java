package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.ShortestPaths;

/** The implementation of {@link ShortestPaths}. */
public record ShortestPathsSpec(
    CsrGraph graph, int[] sources, int[] targets, boolean isWeighted, boolean hasVertices)
    implements ShortestPaths {
  @Override
  public ShortestPaths weighted(boolean value) {
    return new ShortestPathsSpec(graph, sources, targets, value, hasVertices);
  }

  @Override
  public ShortestPaths withVertices(boolean value) {
    return new ShortestPathsSpec(graph, sources, targets, isWeighted, value);
  }
}
