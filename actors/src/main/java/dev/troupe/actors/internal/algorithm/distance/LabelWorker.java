package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Slicing;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelBuilder;
import dev.troupe.distance.internal.label.LabelReplica;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.task.distance.LabelSearchTask;
import java.util.Optional;
import java.util.function.Function;

/** What a worker does for a batch of pruned searches, in the job's JVM or on a node. */
public final class LabelWorker {

  private LabelWorker() {}

  /**
   * Searches against the job's own labels, which nobody writes during this round.
   *
   * @param steps the most that one search may take
   */
  public static LocalTask<LabelSearchTask.Result> onSharedLabels(
      BidirectionalGraph graph,
      GrowingLabels labels,
      BitParallelLabels bitParallel,
      int[] roots,
      long steps) {
    return workspace ->
        Slicing.ofKernel(
            steps,
            () ->
                searches(
                    workspace.scratch(
                        PrunedSearch.class, () -> new PrunedSearch(graph, labels, bitParallel)),
                    graph,
                    roots));
  }

  /** Brings the worker's own copy of the labels up to date, and searches against that. */
  public static Execution<LabelSearchTask.Result> onReplica(
      LabelSearchTask task, Workspace workspace) {
    return Slicing.ofKernel(task.steps(), () -> catchUpAndSearch(task, workspace));
  }

  private static Function<TimeSlice, Optional<LabelSearchTask.Result>> catchUpAndSearch(
      LabelSearchTask task, Workspace workspace) {
    BidirectionalGraph graph = workspace.block(task.graph());
    LabelReplica replica =
        workspace.scratch(
            LabelReplica.class, () -> new LabelReplica(graph, workspace.block(task.bitParallel())));
    if (replica.batches() < task.released()) {
      if (task.snapshot() == null) {
        return slice -> Optional.of(new LabelSearchTask.Result(null));
      }
      replica.restore(workspace.block(task.snapshot()));
    }
    Function<TimeSlice, Optional<LabelSearchTask.Result>> searches =
        searches(replica.search(), graph, task.roots());
    return slice -> {
      while (replica.batches() < task.released() + task.recent().size()) {
        RankBatch batch = workspace.block(task.recent().get(replica.batches() - task.released()));
        if (slice.spend(replica.commit(batch))) {
          return Optional.empty();
        }
      }
      return searches.apply(slice);
    };
  }

  private static Function<TimeSlice, Optional<LabelSearchTask.Result>> searches(
      PrunedSearch search, BidirectionalGraph graph, int[] roots) {
    LabelBuilder builder = new LabelBuilder(search, graph.directionCount(), roots, true);
    return slice -> builder.advance(slice).map(LabelSearchTask.Result::new);
  }
}
