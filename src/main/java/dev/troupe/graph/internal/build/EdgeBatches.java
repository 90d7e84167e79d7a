package dev.troupe.graph.internal.build;

import java.util.ArrayList;
import java.util.List;

/** Any number of edges, kept in batches so that growing copies none and threads can share them. */
public final class EdgeBatches {
  private static final int BATCH = 1 << 15;

  private final boolean weighted;
  private final List<EdgeBatch> batches = new ArrayList<>();
  private EdgeBatch last = new EdgeBatch();

  /** Keeps the weights that it is given, or drops them all. */
  public EdgeBatches(boolean weighted) {
    this.weighted = weighted;
    if (weighted) {
      last.weigh();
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
