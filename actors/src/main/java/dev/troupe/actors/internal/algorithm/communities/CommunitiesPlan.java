package dev.troupe.actors.internal.algorithm.communities;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Phase;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.communities.internal.Louvain;
import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.job.internal.CommunitiesSpec;

/** Louvain, as one task. */
public final class CommunitiesPlan extends PhasedPlan<Partition> {
  private final CommunitiesSpec job;

  public CommunitiesPlan(CommunitiesSpec job, JobContext context) {
    super(context);
    this.job = job;
  }

  /** The same work as a phase of another plan. */
  public static Phase<ArrayPartition> findCommunities(CommunitiesSpec job, JobContext context) {
    context.progress("communities", 0, 0);
    return context.compute(
        () ->
            ArrayPartition.of(
                Louvain.communities(job.graph(), job.isWeighted(), job.resolution(), job.seed())));
  }

  @Override
  protected Phase<Partition> phases() {
    return findCommunities(job, context).map(partition -> partition);
  }
}
