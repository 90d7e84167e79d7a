package dev.troupe.job.internal.distance;

import dev.troupe.distance.Routes;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.ShortestPaths;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The implementation of {@link ShortestPaths}. */
public record ShortestPathsSpec(
    CsrGraph graph, int[] sources, int[] targets, boolean isWeighted, boolean hasVertices)
    implements ShortestPaths, PlannedJob<Routes> {
  private static final int USUAL_PATH_VERTICES = 16;

  @Override
  public ShortestPaths weighted(boolean value) {
    return new ShortestPathsSpec(graph, sources, targets, value, hasVertices);
  }

  @Override
  public ShortestPaths withVertices(boolean value) {
    return new ShortestPathsSpec(graph, sources, targets, isWeighted, value);
  }

  /** The plan asks for more if it finds that the paths are long. */
  @Override
  public MemoryNeed memory() {
    return memoryForPathsOf(hasVertices ? USUAL_PATH_VERTICES : 0);
  }

  MemoryNeed memoryForPathsOf(long vertices) {
    return MemoryNeed.of(graph, 16, 20)
        .andPerWorker(24, 0)
        .plus((32.0 + Integer.BYTES * vertices) * sources.length, 0);
  }

  @Override
  public Plan<Routes> plan(JobContext context, TaskSizes sizes) {
    return new ShortestPathsPlan(this, context);
  }
}
