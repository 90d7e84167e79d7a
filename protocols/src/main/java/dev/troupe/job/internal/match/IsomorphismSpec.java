package dev.troupe.job.internal.match;

import dev.troupe.job.Isomorphism;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.match.Comparison;

/**
 * The implementation of {@link Isomorphism}: a search for an induced match that covers the whole
 * target graph.
 */
public record IsomorphismSpec(PatternSearchSpec search)
    implements Isomorphism, PlannedJob<Comparison> {
  @Override
  public MemoryNeed memory() {
    return search.memoryWithoutDomains();
  }

  @Override
  public Plan<Comparison> plan(JobContext context, TaskSizes sizes) {
    return new IsomorphismPlan(search, context, sizes.searchSteps());
  }
}
