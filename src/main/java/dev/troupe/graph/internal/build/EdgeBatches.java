package dev.troupe.graph.internal.build;

import java.util.ArrayList;
import java.util.List;

/**
 * A list of edges that is stored in batches, so that growing never copies the whole list and
 * threads can divide the batches among them.
 */
public final class EdgeBatches {
  private static final int BATCH = 1 << 15;

  private final boolean weighted;
  private final List<EdgeBatch> batches = new ArrayList<>();
  private EdgeBatch last = new EdgeBatch();

  /** If {@code weighted} is false, the weights passed to {@code add} are dropped. */
  public EdgeBatches(boolean weighted) {
    this.weighted = weighted;
    if (weighted) {
      last.ensureWeights();
    }
    batches.add(last);
  }

  public void add(int source, int target) {
    add(source, target, 1);
  }

  public void add(int source, int target, double weight) {
    if (last.size() == BATCH) {
      last = new EdgeBatch(BATCH);
      batches.add(last);
    }
    if (weighted) {
      last.add(source, target, weight);
    } else {
      last.add(source, target);
    }
  }

  public List<EdgeBatch> batches() {
    return batches;
  }
}
