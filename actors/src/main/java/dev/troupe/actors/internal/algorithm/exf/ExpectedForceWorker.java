package dev.troupe.actors.internal.algorithm.exf;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Slicing;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.ExpectedForceKernel;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.exf.internal.WeightedWays;
import dev.troupe.protocol.internal.task.exf.ExpectedForceTask;
import dev.troupe.protocol.internal.task.exf.WeightedWaysTask;

/** What a worker does for a batch of Expected Force. */
public final class ExpectedForceWorker {

  private ExpectedForceWorker() {}

  public static Execution<ExpectedForceSums.PartialSums> start(
      ExpectedForceTask task, Workspace workspace) {
    DegreeOrderedGraph graph = workspace.block(task.graph());
    return Slicing.ofKernel(
        graph.mostStepsPerCentre(),
        () ->
            workspace
                    .scratch(ExpectedForceKernel.class, () -> new ExpectedForceKernel(graph))
                    .begin(task.centres())
                ::advance);
  }

  public static Execution<double[]> sumWeightedWays(WeightedWaysTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.graph(),
        WeightedWays.class,
        WeightedWays::new,
        ways -> ways.sum(task.pieces()));
  }
}
