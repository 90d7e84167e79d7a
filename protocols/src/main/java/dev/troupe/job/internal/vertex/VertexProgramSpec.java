package dev.troupe.job.internal.vertex;

import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.job.VertexJobs;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.VertexValues;

/** The job of {@link VertexJobs#program}. */
public record VertexProgramSpec(RangeReadableGraph graph, VertexProgram program)
    implements PlannedJob<VertexValues> {
  /**
   * The job holds three longs per vertex: the values of two rounds, and the values that are on
   * their way from the workers.
   */
  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 3 * Long.BYTES, 0);
  }

  @Override
  public Plan<VertexValues> plan(JobContext context, TaskSizes sizes) {
    return new VertexProgramPlan(program, graph, true, context, sizes).map(values -> values);
  }
}
