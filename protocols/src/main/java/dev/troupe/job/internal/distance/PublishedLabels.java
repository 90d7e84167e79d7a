package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.task.BlockId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The blocks from which the nodes of a cluster keep their copies of the labels up to date: the last
 * few batches, and for a while after a node has fallen further behind, a snapshot.
 *
 * <p>It may be changed only between rounds, when no task can need a block that it releases.
 */
final class PublishedLabels {
  /** A node may miss one round fewer than this, and still catch up without a snapshot. */
  static final int RECENT_BATCHES = 4;

  private final JobContext context;
  private final BlockId<BidirectionalGraph> graph;
  private final BlockId<BitParallelLabels> bitParallel;
  private final Deque<BlockId<RankBatch>> recent = new ArrayDeque<>();
  private int released;
  private @Nullable BlockId<LabelSnapshot> snapshot;
  private int batchesInSnapshot;

  PublishedLabels(JobContext context, BidirectionalGraph graph, BitParallelLabels bitParallel) {
    this.context = context;
    this.graph = context.publishGraph(graph);
    this.bitParallel = context.publishGraph(bitParallel);
  }

  /** How many batches there have been. */
  int batches() {
    return released + recent.size();
  }

  void add(RankBatch batch) {
    if (recent.size() == RECENT_BATCHES) {
      context.release(recent.removeFirst());
      released++;
    }
    if (batchesInSnapshot < released) {
      releaseSnapshot();
    }
    recent.addLast(context.publish(batch));
  }

  /**
   * The snapshot goes with every task for as long as the recent batches reach back to it, because
   * the next tasks need not land on the node that was behind.
   */
  void add(LabelSnapshot labels) {
    releaseSnapshot();
    snapshot = context.publish(labels);
    batchesInSnapshot = labels.batches();
  }

  LabelSearchTask searches(int[] roots) {
    return new LabelSearchTask(graph, bitParallel, released, List.copyOf(recent), snapshot, roots);
  }

  /** Releases all but the blocks that nodes may keep for later jobs. */
  void releaseAll() {
    released += recent.size();
    recent.forEach(context::release);
    recent.clear();
    releaseSnapshot();
  }

  private void releaseSnapshot() {
    if (snapshot != null) {
      context.release(snapshot);
      snapshot = null;
    }
  }
}
