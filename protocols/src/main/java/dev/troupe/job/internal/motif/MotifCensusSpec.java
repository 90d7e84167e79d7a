package dev.troupe.job.internal.motif;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Job;
import dev.troupe.job.MotifCensus;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.motif.MotifCount;
import dev.troupe.motif.MotifSignificance;
import java.util.List;

/** The implementation of {@link MotifCensus}. */
public record MotifCensusSpec(CsrGraph graph, int size)
    implements MotifCensus, PlannedJob<List<MotifCount>> {
  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 24, 24).andPerWorker(48, 0);
  }

  @Override
  public Plan<List<MotifCount>> plan(JobContext context, TaskSizes sizes) {
    return CensusPlan.ofAll(this, context, sizes.searchSteps());
  }

  @Override
  public Job<List<MotifSignificance>> againstNullModel(int graphs, long seed) {
    InputChecks.require(graphs >= 1, "the random graphs must be 1 or more");
    return new MotifNullModelSpec(this, graphs, seed);
  }
}
