package dev.troupe.actors.internal.algorithm.motif;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.internal.ExactSums;
import dev.troupe.motif.internal.DirectedSums;
import dev.troupe.motif.internal.TriangleCounts;
import dev.troupe.motif.internal.UndirectedSums;
import dev.troupe.protocol.internal.task.motif.DirectedSumsTask;
import dev.troupe.protocol.internal.task.motif.TriangleCountsTask;
import dev.troupe.protocol.internal.task.motif.UndirectedSumsTask;

/** What a worker does for a range of vertices in a census. */
public final class MotifWorker {
  private MotifWorker() {}

  public static Execution<int[]> countTriangles(TriangleCountsTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.graph(),
        TriangleCounts.Counter.class,
        TriangleCounts.Counter::new,
        counter -> counter.count(task.from(), task.to()));
  }

  public static Execution<ExactSums.Part> sumUndirected(
      UndirectedSumsTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.triangles(),
        UndirectedSums.class,
        triangles -> new UndirectedSums(workspace.block(task.graph()), triangles, task.terms()),
        sums -> sums.sum(task.from(), task.to()));
  }

  public static Execution<ExactSums.Part> sumDirected(DirectedSumsTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.graph(),
        DirectedSums.class,
        graph -> new DirectedSums(graph, task.size()),
        sums -> sums.sum(task.from(), task.to()));
  }
}
