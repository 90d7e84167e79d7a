package dev.troupe.job.internal.bfs;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.BfsScope;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The implementation of {@link BreadthFirst}. */
public record BfsSpec(
    RangeReadableGraph graph,
    BfsScope scope,
    boolean isReversed,
    BfsDirection direction,
    double alpha,
    double beta)
    implements BreadthFirst, PlannedJob<BfsTree> {
  public static BfsSpec of(GraphSource graph, int[] sources) {
    InputChecks.require(sources.length > 0, "a search needs a source");

    return new BfsSpec(
        RangeReadableGraph.of(graph),
        BfsScope.at(SeedVertices.checkedCopy(graph, sources)),
        false,
        BfsDirection.AUTO,
        DirectionSwitchRule.ALPHA,
        DirectionSwitchRule.BETA);
  }

  @Override
  public BfsSpec maxDepth(int hops) {
    InputChecks.require(hops >= 0, "the greatest depth must be 0 or more");
    return new BfsSpec(
        graph, new BfsScope(scope.sources(), hops), isReversed, direction, alpha, beta);
  }

  @Override
  public BfsSpec reversed(boolean value) {
    return new BfsSpec(graph, scope, value, direction, alpha, beta);
  }

  @Override
  public BfsSpec direction(BfsDirection value) {
    return new BfsSpec(graph, scope, isReversed, value, alpha, beta);
  }

  @Override
  public BfsSpec switchAt(double alpha, double beta) {
    InputChecks.require(alpha > 0 && beta > 0, "alpha and beta must be above 0");
    return new BfsSpec(graph, scope, isReversed, direction, alpha, beta);
  }

  public DirectionSwitchRule rule() {
    return new DirectionSwitchRule(direction, alpha, beta, graph.vertexCount());
  }

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 32, 0).andPerWorker(1, 0);
  }

  @Override
  public Plan<BfsTree> plan(JobContext context, TaskSizes sizes) {
    return context.sharesMemory() && graph instanceof Graph
        ? new SharedBfsPlan(this, context, sizes.sequentialLevelEdges())
        : new PartitionedBfsPlan(this, context, sizes);
  }
}
