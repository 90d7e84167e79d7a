package dev.troupe.actors.internal.algorithm.bfs;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.Slicing;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.bfs.internal.PartitionedStep;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.protocol.internal.task.bfs.PartitionedStepTask;

/** What a worker does for one step of a partitioned BFS. */
public final class BfsWorker {

  private record Reported(long[] bitmap) {}

  private BfsWorker() {}

  public static Execution<PartitionedStep.ParentCandidates> topDown(
      PartitionedStepTask.TopDown task, Workspace workspace) {
    long[] reported =
        workspace
            .scratch(Reported.class, () -> new Reported(Bitmaps.empty(task.vertexCount())))
            .bitmap();
    long[] unvisited = task.unvisited() == null ? null : workspace.block(task.unvisited());
    Adjacency arcs = workspace.block(task.rows());
    // Only a range that holds several hubs has enough arcs to need a coroutine.
    return Slicing.ofWork(
        arcs.arcCount(),
        () ->
            PartitionedStep.topDown(
                arcs, task.range().from(), task.frontier(), unvisited, reported));
  }

  public static Execution<PartitionedStep.ParentCandidates> bottomUp(
      PartitionedStepTask.BottomUp task, Workspace workspace) {
    return Execution.atOnce(
        () ->
            PartitionedStep.bottomUp(
                workspace.block(task.rows()),
                task.range().from(),
                workspace.block(task.frontier()),
                task.unvisited()));
  }
}
