package dev.troupe.actors.internal.plan;

import dev.troupe.graph.Graph;
import dev.troupe.job.Job;
import dev.troupe.job.internal.BfsSpec;
import dev.troupe.job.internal.CommunitiesSpec;
import dev.troupe.job.internal.ForceSpec;
import dev.troupe.job.internal.GlrSpec;
import dev.troupe.job.internal.IsoSpec;
import dev.troupe.job.internal.LabelsSpec;
import dev.troupe.job.internal.SearchSpec;
import dev.troupe.job.internal.SpreadSpec;

/** Which plan runs which job. */
public final class Plans {
  private Plans() {}

  @SuppressWarnings("unchecked") // Each kind of job fixes R, which Java cannot follow.
  public static <R> Plan<R> of(Job<R> job, Agenda agenda, TaskSizes sizes) {
    return (Plan<R>) choose(job, agenda, sizes);
  }

  private static Plan<?> choose(Job<?> job, Agenda agenda, TaskSizes sizes) {
    if (job instanceof BfsSpec search) {
      return agenda.sharesMemory() && search.graph() instanceof Graph
          ? new SharedBfsPlan(search, agenda, sizes.thinEdges())
          : new PartitionedBfsPlan(search, agenda);
    }
    if (job instanceof ForceSpec force) {
      return new ExpectedForcePlan(force, agenda, sizes);
    }
    if (job instanceof LabelsSpec labels) {
      return new HubLabelsPlan(labels, agenda);
    }
    if (job instanceof IsoSpec graphs) {
      return new IsomorphismPlan(graphs.search(), agenda, sizes.searchSteps());
    }
    if (job instanceof SearchSpec.First first) {
      return FirstMatchPlan.of(first.search(), agenda, sizes.searchSteps());
    }
    if (job instanceof SearchSpec.Count count) {
      return new CountPlan(count.search(), agenda, sizes.searchSteps());
    }
    if (job instanceof SearchSpec.Each each) {
      return new EachMatchPlan(each.search(), each.sink(), agenda, sizes.searchSteps());
    }
    if (job instanceof CommunitiesSpec communities) {
      return new CommunitiesPlan(communities, agenda);
    }
    if (job instanceof GlrSpec rank) {
      return new GlrPlan(rank, agenda, sizes);
    }
    if (job instanceof SpreadSpec spread) {
      return new SpreadPlan(spread, agenda);
    }
    throw new IllegalArgumentException("no plan for " + job);
  }
}
