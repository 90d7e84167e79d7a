package dev.troupe.job.internal;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Communities;

/** The implementation of {@link Communities}. */
public record CommunitiesSpec(
    CsrGraph graph, CommunityMethod method, double resolution, boolean isWeighted, long seed)
    implements Communities {
  @Override
  public Communities resolution(double value) {
    InputChecks.require(
        value >= 0 && value <= 1e100, "the resolution must be a number that is not negative");
    return new CommunitiesSpec(graph, method, value, isWeighted, seed);
  }

  @Override
  public Communities weighted(boolean value) {
    return new CommunitiesSpec(graph, method, resolution, value, seed);
  }

  @Override
  public Communities seed(long value) {
    return new CommunitiesSpec(graph, method, resolution, isWeighted, value);
  }

  @Override
  public Communities method(CommunityMethod value) {
    return new CommunitiesSpec(graph, value, resolution, isWeighted, seed);
  }
}
