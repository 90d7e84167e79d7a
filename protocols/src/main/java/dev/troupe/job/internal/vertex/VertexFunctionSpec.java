package dev.troupe.job.internal.vertex;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.VertexJobs;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.vertex.VertexFunction;

/**
 * The job of {@link VertexJobs#function}.
 *
 * @param scratchBytes the function's own estimate, which is asked on the submitter's thread
 */
public record VertexFunctionSpec(
    CsrGraph graph, VertexFunction function, SeedVertices seeds, long scratchBytes)
    implements PlannedJob<Scores> {
  public static VertexFunctionSpec of(Graph graph, VertexFunction function, SeedVertices seeds) {
    long scratchBytes = function.scratchBytes(graph);
    InputChecks.require(scratchBytes >= 0, "a function's scratchBytes must not be negative");
    return new VertexFunctionSpec(CsrGraph.of(graph), function, seeds, scratchBytes);
  }

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 24, 0).plus(0, (double) scratchBytes);
  }

  @Override
  public Plan<Scores> plan(JobContext context, TaskSizes sizes) {
    return new VertexFunctionPlan(this, context);
  }
}
