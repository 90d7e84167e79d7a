package dev.troupe.protocol.internal.task.distance;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pruned searches from some ranks, against a node's own copy of the labels. That copy first commits
 * the batches that it lacks. If it lacks more than the recent ones, it needs the snapshot.
 *
 * @param released how many batches came before the recent ones
 * @param snapshot holds at least the released batches
 * @param steps the most that one search, one commit or restoring the snapshot may take
 */
public record LabelSearchTask(
    BlockId<BidirectionalGraph> graph,
    BlockId<BitParallelLabels> bitParallel,
    int released,
    List<BlockId<RankBatch>> recent,
    @Nullable BlockId<LabelSnapshot> snapshot,
    int[] roots,
    long steps)
    implements Task<LabelSearchTask.Result> {
  /** Has no candidates if the worker's labels were too far behind to search. */
  public record Result(@Nullable LabelCandidates candidates) {}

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
