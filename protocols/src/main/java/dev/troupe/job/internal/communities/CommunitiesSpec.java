package dev.troupe.job.internal.communities;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.glr.Partition;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Communities;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The implementation of {@link Communities}. */
public record CommunitiesSpec(
    CsrGraph graph, CommunityMethod method, double resolution, boolean isWeighted, long seed)
    implements Communities, PlannedJob<Partition> {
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

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 96, isWeighted ? 56 : 32).andPerWorker(24, 0);
  }

  @Override
  public Plan<Partition> plan(JobContext context, TaskSizes sizes) {
    return new CommunitiesPlan(this, context, sizes).map(partition -> partition);
  }
}
