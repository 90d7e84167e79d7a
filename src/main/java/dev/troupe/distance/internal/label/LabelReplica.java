package dev.troupe.distance.internal.label;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A node's one copy of the labels, which its workers share. The first to start a task of a new
 * round commits the batches that the copy lacks, while the others wait. Nobody is searching then,
 * because a round begins only when the last has ended.
 */
public final class LabelReplica {

  private final BidirectionalGraph graph;

  /**
   * Whether a worker is bringing the copy up to date. Setting it orders all access to the fields
   * below.
   */
  private final AtomicBoolean isTaken = new AtomicBoolean();

  private GrowingLabels labels;
  private int batches;

  public LabelReplica(BidirectionalGraph graph) {
    this.graph = graph;
    labels = new GrowingLabels(graph);
  }

  /**
   * Returns the labels once they hold all batches, or nothing if they are too far behind for that.
   * If a call is cut short, the next one does the rest.
   *
   * @param released how many batches came before the recent ones
   * @param snapshot holds at least the released batches
   */
  public Optional<GrowingLabels> catchUp(
      int released, List<RankBatch> recent, @Nullable LabelSnapshot snapshot) {
    while (!isTaken.compareAndSet(false, true)) {
      Coroutine.waitBriefly();
    }
    try {
      if (batches < released) {
        if (snapshot == null) {
          return Optional.empty();
        }
        labels = snapshot.restore(graph);
        batches = snapshot.batches();
      }
      for (; batches < released + recent.size(); batches++) {
        RankBatch batch = recent.get(batches - released);
        labels.widenFor(batch.greatestDistance());
        BatchCommit.run(labels, batch, 0, 1);
      }
      return Optional.of(labels);
    } finally {
      isTaken.set(false);
    }
  }
}
