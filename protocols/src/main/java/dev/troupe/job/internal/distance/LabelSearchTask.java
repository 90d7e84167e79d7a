package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelBuilder;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.LabelReplica;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Pruned searches from some ranks, against a node's own copy of the labels. That copy first commits
 * the batches that it lacks. If it lacks more than the recent ones, it needs the snapshot.
 *
 * @param released how many batches came before the recent ones
 * @param snapshot holds at least the released batches
 */
public record LabelSearchTask(
    BlockId<BidirectionalGraph> graph,
    BlockId<BitParallelLabels> bitParallel,
    int released,
    List<BlockId<RankBatch>> recent,
    @Nullable BlockId<LabelSnapshot> snapshot,
    int[] roots)
    implements Task<LabelSearchTask.Result> {
  /** Has no candidates if the node's labels were too far behind to search. */
  public record Result(@Nullable LabelCandidates candidates) {}

  /**
   * A worker's search, which serves as long as the node's labels are not replaced by a snapshot.
   */
  private static final class OwnSearch {
    private @Nullable GrowingLabels labels;
    private @Nullable PrunedSearch search;

    PrunedSearch on(GrowingLabels current, Supplier<PrunedSearch> make) {
      if (search == null || labels != current) {
        search = make.get();
        labels = current;
      }
      return search;
    }
  }

  @Override
  public Result run(Workspace workspace) {
    BidirectionalGraph arcs = workspace.block(graph);
    return new Result(
        workspace
            .nodeScratch(LabelReplica.class, () -> new LabelReplica(arcs))
            .catchUp(
                released,
                recent.stream().map(workspace::block).toList(),
                snapshot == null ? null : workspace.block(snapshot))
            .map(
                labels ->
                    workspace
                        .scratch(OwnSearch.class, OwnSearch::new)
                        .on(
                            labels,
                            () -> new PrunedSearch(arcs, labels, workspace.block(bitParallel))))
            .map(search -> LabelBuilder.search(search, arcs.directionCount(), roots, true))
            .orElse(null));
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    List<BlockId<?>> blocks = new ArrayList<>(List.of(graph, bitParallel));
    blocks.addAll(recent);
    if (snapshot != null) {
      blocks.add(snapshot);
    }
    return blocks;
  }
}
