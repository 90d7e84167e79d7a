package dev.troupe.job.internal.components;

import dev.troupe.components.VertexComponents;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.job.Components;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The jobs of {@link Components}. Strong components need a graph in memory. */
public record ComponentsSpec(RangeReadableGraph graph, boolean isStrong)
    implements PlannedJob<VertexComponents> {

  @Override
  public MemoryNeed memory() {
    return isStrong ? MemoryNeed.of(graph, 56, 8) : MemoryNeed.of(graph, 16, 0).andPerWorker(24, 0);
  }

  @Override
  public Plan<VertexComponents> plan(JobContext context, TaskSizes sizes) {
    return new ComponentsPlan(this, context, sizes);
  }
}
