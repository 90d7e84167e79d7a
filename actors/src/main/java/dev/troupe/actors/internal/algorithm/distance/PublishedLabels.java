package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.distance.LabelSearchTask;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The blocks from which the workers of a cluster keep their copies of the labels up to date: the
 * last few batches, and for a while after a worker has fallen further behind, a snapshot.
 *
 * <p>It may be changed only between rounds, when no task can need a block that it retires.
 */
final class PublishedLabels {
  /** A worker may sit out one round fewer than this, and still catch up without a snapshot. */
  static final int RECENT_BATCHES = 4;

  private final JobContext context;
  private final BlockId<BidirectionalGraph> network;
  private final BlockId<BitParallelLabels> bits;
  private final Deque<BlockId<RankBatch>> recent = new ArrayDeque<>();
  private int retired;
  private @Nullable BlockId<LabelSnapshot> snapshot;
  private int batchesInSnapshot;

  PublishedLabels(
      JobContext context, BidirectionalGraph network, BitParallelLabels bits, String contentKey) {
    this.context = context;
    this.network = context.publish("ranked " + contentKey, network);
    this.bits = context.publish("bits " + contentKey, bits);
  }

  /** How many batches there have been. */
  int batches() {
    return retired + recent.size();
  }

  void add(RankBatch batch) {
    if (recent.size() == RECENT_BATCHES) {
      context.release(recent.removeFirst());
      retired++;
    }
    if (batchesInSnapshot < retired) {
      retireSnapshot();
    }
    recent.addLast(context.publish(batch));
  }

  /**
   * The snapshot goes with every task for as long as the recent batches reach back to it, because
   * the next tasks need not land on the worker that was behind.
   */
  void add(LabelSnapshot labels) {
    retireSnapshot();
    snapshot = context.publish(labels);
    batchesInSnapshot = labels.batches();
  }

  LabelSearchTask searches(int[] roots, long steps) {
    return new LabelSearchTask(network, bits, retired, List.copyOf(recent), snapshot, roots, steps);
  }

  /** Retires all but the blocks that nodes may keep for later jobs. */
  void retireAll() {
    retired += recent.size();
    recent.forEach(context::release);
    recent.clear();
    retireSnapshot();
  }

  private void retireSnapshot() {
    if (snapshot != null) {
      context.release(snapshot);
      snapshot = null;
    }
  }
}
