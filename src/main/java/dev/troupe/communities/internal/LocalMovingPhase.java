package dev.troupe.communities.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;

/**
 * Louvain's first phase: each vertex moves to the neighbouring community that gains most. Only
 * those beside a move are visited again (Traag, Waltman, van Eck 2019).
 *
 * <p>All sums are exact, and a gain must exceed any error of rounding. So each move truly raises
 * the modularity, and the phase ends however many gains are tied.
 */
final class LocalMovingPhase {
  private static final double ROUNDING = 1e-13;

  private final LouvainGraph graph;
  private final double resolution;
  private final double total;
  private final int[] communities;
  private final long[] volumes;
  private final IntArrayFIFOQueue queue;
  private final long[] queued;

  /**
   * For each community, the weight of its edges to the vertex that is being moved, plus one if it
   * has any such edge.
   */
  private final long[] weightTo;

  private final int[] neighbouring;
  private final WorkMeter meter = new WorkMeter();

  /** Takes over the array of communities to begin from. */
  LocalMovingPhase(LouvainGraph graph, int[] communities, double resolution, Rng random) {
    this.graph = graph;
    this.resolution = resolution;
    this.communities = communities;
    int n = graph.size();
    total = (double) Math.max(1, Arrays.stream(graph.volumes()).sum());
    volumes = new long[n];
    queue = new IntArrayFIFOQueue(n);
    queued = Bitmaps.empty(n);
    for (int v : random.permutation(n)) {
      volumes[communities[v]] += graph.volumes()[v];
      enqueue(v);
      meter.add(4);
    }
    weightTo = new long[n];
    neighbouring = new int[n + 1];
  }

  /** The communities, once no move raises the modularity. */
  int[] run() {
    while (!queue.isEmpty()) {
      int v = queue.dequeueInt();
      Bitmaps.clear(queued, v);
      visit(v);
      meter.add(4L * (graph.offsets()[v + 1] - graph.offsets()[v] + 4));
    }
    return communities;
  }

  private void visit(int v) {
    int own = communities[v];
    long volume = graph.volumes()[v];
    volumes[own] -= volume;
    int best = bestFor(v, own, resolution * (double) volume / total);
    volumes[best] += volume;
    if (best != own) {
      communities[v] = best;
      LouvainGraph.Page page = graph.page(v);
      for (int arc = graph.offsets()[v]; arc < graph.offsets()[v + 1]; arc++) {
        int w = page.target(arc);
        if (!Bitmaps.get(queued, w) && communities[w] != best) {
          enqueue(w);
        }
      }
    }
  }

  private int bestFor(int v, int own, double volumeShare) {
    LouvainGraph.Page page = graph.page(v);
    int count = 0;
    for (int arc = graph.offsets()[v], end = graph.offsets()[v + 1]; arc < end; arc++) {
      int community = communities[page.target(arc)];
      int fresh = (int) ((weightTo[community] - 1) >>> 63);
      neighbouring[count] = community;
      count += fresh;
      weightTo[community] += page.strength(arc) + fresh;
    }
    int best = own;
    double most =
        gain(own, volumeShare) + ROUNDING * (1 + resolution) * (double) graph.volumes()[v];
    for (int i = 0; i < count; i++) {
      double gain = gain(neighbouring[i], volumeShare);
      if (gain > most) {
        most = gain;
        best = neighbouring[i];
      }
      weightTo[neighbouring[i]] = 0;
    }
    return best;
  }

  private double gain(int community, double volumeShare) {
    return (double) Math.max(0, weightTo[community] - 1)
        - volumeShare * (double) volumes[community];
  }

  private void enqueue(int v) {
    Bitmaps.set(queued, v);
    queue.enqueue(v);
  }
}
