package dev.troupe.job;

import dev.troupe.distance.Routes;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.distance.ShortestPathsSpec;

/**
 * The shortest paths between some pairs of vertices in a graph that has no index, by one search for
 * each distinct source.
 */
public interface ShortestPaths extends Job<Routes> {
  /**
   * The paths with the fewest hops from {@code sources[i]} to {@code targets[i]}, for each i.
   *
   * @throws BadInputException if the arrays differ in length
   */
  static ShortestPaths between(Graph graph, int[] sources, int[] targets) {
    InputChecks.require(sources.length == targets.length, "each source needs one target");
    return new ShortestPathsSpec(
        CsrGraph.of(graph),
        SeedVertices.checkedCopy(graph, sources),
        SeedVertices.checkedCopy(graph, targets),
        false,
        true);
  }

  /** The same job by the weights, none of which may be negative, or by hops. */
  ShortestPaths weighted(boolean value);

  /** The same job with the vertices of each path, as by default, or with its length alone. */
  ShortestPaths withVertices(boolean value);
}
