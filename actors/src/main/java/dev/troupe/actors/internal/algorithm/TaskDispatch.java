package dev.troupe.actors.internal.algorithm;

import dev.troupe.actors.internal.algorithm.bfs.BfsWorker;
import dev.troupe.actors.internal.algorithm.centrality.CentralityWorker;
import dev.troupe.actors.internal.algorithm.distance.DistanceWorker;
import dev.troupe.actors.internal.algorithm.distance.LabelWorker;
import dev.troupe.actors.internal.algorithm.exf.ExpectedForceWorker;
import dev.troupe.actors.internal.algorithm.glr.GlrWorker;
import dev.troupe.actors.internal.algorithm.match.Vf2ppWorker;
import dev.troupe.actors.internal.algorithm.motif.MotifWorker;
import dev.troupe.actors.internal.algorithm.spread.SpreadWorker;
import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.task.bfs.PartitionedStepTask;
import dev.troupe.protocol.internal.task.centrality.BetweennessTask;
import dev.troupe.protocol.internal.task.centrality.DistanceSumsTask;
import dev.troupe.protocol.internal.task.distance.LabelSearchTask;
import dev.troupe.protocol.internal.task.distance.RoutesTask;
import dev.troupe.protocol.internal.task.distance.TableRowsTask;
import dev.troupe.protocol.internal.task.exf.ExpectedForceTask;
import dev.troupe.protocol.internal.task.exf.WeightedWaysTask;
import dev.troupe.protocol.internal.task.glr.GatewayTiesTask;
import dev.troupe.protocol.internal.task.match.RandomRestartTask;
import dev.troupe.protocol.internal.task.match.SearchBranchTask;
import dev.troupe.protocol.internal.task.match.SmallTargetsTask;
import dev.troupe.protocol.internal.task.motif.DirectedSumsTask;
import dev.troupe.protocol.internal.task.motif.TriangleCountsTask;
import dev.troupe.protocol.internal.task.motif.UndirectedSumsTask;
import dev.troupe.protocol.internal.task.spread.OutbreakRunsTask;

/** Which code a worker runs for which task. */
public final class TaskDispatch {
  private TaskDispatch() {}

  /** Prepares a task's work on the worker's thread. */
  @SuppressWarnings("unchecked") // Each kind of task fixes R, which Java cannot follow.
  public static <R> Execution<R> start(Task<R> task, Workspace workspace) {
    return task instanceof LocalTask<R> local
        ? local.start(workspace)
        : (Execution<R>) choose(task, workspace);
  }

  private static Execution<?> choose(Task<?> task, Workspace workspace) {
    if (task instanceof PartitionedStepTask.TopDown step) {
      return BfsWorker.topDown(step, workspace);
    }
    if (task instanceof PartitionedStepTask.BottomUp step) {
      return BfsWorker.bottomUp(step, workspace);
    }
    if (task instanceof ExpectedForceTask batch) {
      return ExpectedForceWorker.start(batch, workspace);
    }
    if (task instanceof WeightedWaysTask pieces) {
      return ExpectedForceWorker.sumWeightedWays(pieces, workspace);
    }
    if (task instanceof LabelSearchTask searches) {
      return LabelWorker.onReplica(searches, workspace);
    }
    if (task instanceof TableRowsTask rows) {
      return DistanceWorker.tableRows(rows, workspace);
    }
    if (task instanceof RoutesTask pairs) {
      return DistanceWorker.routes(pairs, workspace);
    }
    if (task instanceof SearchBranchTask branch) {
      return Vf2ppWorker.searchBranch(branch, workspace);
    }
    if (task instanceof RandomRestartTask restart) {
      return Vf2ppWorker.restart(restart, workspace);
    }
    if (task instanceof SmallTargetsTask targets) {
      return Vf2ppWorker.searchTargets(targets, workspace);
    }
    if (task instanceof TriangleCountsTask range) {
      return MotifWorker.countTriangles(range, workspace);
    }
    if (task instanceof UndirectedSumsTask range) {
      return MotifWorker.sumUndirected(range, workspace);
    }
    if (task instanceof DirectedSumsTask range) {
      return MotifWorker.sumDirected(range, workspace);
    }
    if (task instanceof BetweennessTask sources) {
      return CentralityWorker.betweenness(sources, workspace);
    }
    if (task instanceof GatewayTiesTask ties) {
      return GlrWorker.breakTies(ties, workspace);
    }
    if (task instanceof DistanceSumsTask targets) {
      return CentralityWorker.distanceSums(targets, workspace);
    }
    if (task instanceof OutbreakRunsTask runs) {
      return SpreadWorker.start(runs, workspace);
    }
    throw new IllegalArgumentException("no worker code for " + task);
  }
}
