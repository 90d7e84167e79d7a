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

  private final LouvainGraph ties;
  private final double resolution;
  private final double total;
  private final int[] communities;
  private final long[] volumes;
  private final IntArrayFIFOQueue queue;
  private final long[] queued;

  /** By community: its ties to the vertex in hand, plus one if it has any. */
  private final long[] pull;

  private final int[] neighbouring;
  private final WorkMeter meter = new WorkMeter();

  /** Takes over the array of communities to begin from. */
  LocalMovingPhase(LouvainGraph ties, int[] communities, double resolution, Rng random) {
    this.ties = ties;
    this.resolution = resolution;
    this.communities = communities;
    int n = ties.size();
    total = (double) Math.max(1, Arrays.stream(ties.volumes()).sum());
    volumes = new long[n];
    queue = new IntArrayFIFOQueue(n);
    queued = Bitmaps.empty(n);
    for (int v : random.permutation(n)) {
      volumes[communities[v]] += ties.volumes()[v];
      enqueue(v);
      meter.book(4);
    }
    pull = new long[n];
    neighbouring = new int[n + 1];
  }

  /** The communities, once no vertex wants to move. */
  int[] run() {
    while (!queue.isEmpty()) {
      int v = queue.dequeueInt();
      Bitmaps.clear(queued, v);
      visit(v);
      meter.book(4L * (ties.offsets()[v + 1] - ties.offsets()[v] + 4));
    }
    return communities;
  }

  private void visit(int v) {
    int own = communities[v];
    long volume = ties.volumes()[v];
    volumes[own] -= volume;
    int best = bestFor(v, own, resolution * (double) volume / total);
    volumes[best] += volume;
    if (best != own) {
      communities[v] = best;
      LouvainGraph.Page page = ties.page(v);
      for (int arc = ties.offsets()[v]; arc < ties.offsets()[v + 1]; arc++) {
        int w = page.target(arc);
        if (!Bitmaps.get(queued, w) && communities[w] != best) {
          enqueue(w);
        }
      }
    }
  }

  private int bestFor(int v, int own, double share) {
    LouvainGraph.Page page = ties.page(v);
    int count = 0;
    for (int arc = ties.offsets()[v], end = ties.offsets()[v + 1]; arc < end; arc++) {
      int community = communities[page.target(arc)];
      int fresh = (int) ((pull[community] - 1) >>> 63);
      neighbouring[count] = community;
      count += fresh;
      pull[community] += page.strength(arc) + fresh;
    }
    int best = own;
    double most = gain(own, share) + ROUNDING * (1 + resolution) * (double) ties.volumes()[v];
    for (int i = 0; i < count; i++) {
      double gain = gain(neighbouring[i], share);
      if (gain > most) {
        most = gain;
        best = neighbouring[i];
      }
      pull[neighbouring[i]] = 0;
    }
    return best;
  }

  private double gain(int community, double share) {
    return (double) Math.max(0, pull[community] - 1) - share * (double) volumes[community];
  }

  private void enqueue(int v) {
    Bitmaps.set(queued, v);
    queue.enqueue(v);
  }
}
