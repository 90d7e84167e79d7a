package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Heap;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The implementation of {@link ExpectedForce}. */
public record ExpectedForceSpec(
    RangeReadableGraph graph, SeedVertices seeds, boolean isModified, boolean isWeighted)
    implements ExpectedForce, PlannedJob<Scores> {
  @Override
  public ExpectedForce only(int... vertices) {
    return new ExpectedForceSpec(graph, SeedVertices.of(graph, vertices), isModified, isWeighted);
  }

  @Override
  public ExpectedForce modified(boolean value) {
    return new ExpectedForceSpec(graph, seeds, value, isWeighted);
  }

  @Override
  public ExpectedForce weighted(boolean value) {
    InputChecks.require(
        !value || graph instanceof Graph,
        "weighted Expected Force needs the whole graph; load it with Graphs.read");
    return new ExpectedForceSpec(graph, seeds, isModified, value);
  }

  @Override
  public MemoryNeed memory() {
    if (graph instanceof Graph) {
      return memoryIfLoaded();
    }
    return sumsOfRanges()
        .plus((double) Math.min(panelBytes(Long.MAX_VALUE), 5 * graph.edgeCount()), 0);
  }

  /**
   * What the streamed plan needs besides its panel. A range touches about one vertex for every two
   * arcs. Each of those has its sums in the worker, and on a node also in the results that wait to
   * be sent.
   */
  private MemoryNeed sumsOfRanges() {
    double touched = Math.min(graph.vertexCount(), VertexRange.MOST_STEPS / 2);
    return MemoryNeed.of(graph, 48, 0)
        .andPerWorker(8, 0)
        .plus(0, 48 * touched)
        .plusPerNode(32 * touched);
  }

  @Override
  public MemoryNeed memoryIfLoaded() {
    return isWeighted
        ? MemoryNeed.of(graph, 112, 24).andPerWorker(24, 0)
        : MemoryNeed.of(graph, 80, 16).andPerWorker(56, 0);
  }

  @Override
  public Plan<Scores> plan(JobContext context, TaskSizes sizes) {
    if (isWeighted) {
      return new WeightedForcePlan(this, context, sizes);
    }
    long nodeMemory = context.nodeMemory().getMax();
    return graph instanceof Graph && DegreeOrderedGraph.mostBytes(graph) <= nodeMemory
        ? new ExpectedForcePlan(this, context, sizes)
        : new StreamedForcePlan(this, panelBytes(nodeMemory), context, sizes);
  }

  /**
   * A panel takes a small part of the client's heap. What the sums leave of a node's memory must
   * hold four: the last one, the next one as it arrives and as it is decoded, and the ranges in
   * hand.
   */
  private long panelBytes(long nodeMemory) {
    MemoryNeed sums = sumsOfRanges();
    long left = Math.max(nodeMemory / 4, nodeMemory - sums.perWorker() - sums.perNode());
    return Math.min(Math.min(Heap.maxBytes() / 10, left / 4), Integer.MAX_VALUE);
  }
}
