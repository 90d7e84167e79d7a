package dev.troupe.centrality.internal.closeness;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.Dijkstra;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Measures every vertex's distance to some targets by searching from them along the reverse arcs,
 * and keeps only the sums. Hops go 64 targets at a time, a bit each (Then et al. 2014). A search
 * costs what it reaches, so a target in a tiny component is cheap.
 */
public final class DistanceSumSearch {
  private final ArcLengths reverse;
  private final DistanceSums sums;
  private final @Nullable Dijkstra weighted;

  /**
   * Three longs per vertex: a bit for each target that has reached it, a bit for each that reaches
   * it on the next level, and the sum of its hops to them.
   */
  private final long[] state;

  private final IntArrayList reached = new IntArrayList();
  private final LongArrayList masks = new LongArrayList();
  private final WorkMeter meter = new WorkMeter();
  private IntArrayList frontier = new IntArrayList();
  private IntArrayList nextFrontier = new IntArrayList();
  private int[] targets = new int[0];
  private int[] sizes = new int[0];
  private int next;
  private int depth;

  public DistanceSumSearch(ArcLengths reverse) {
    this.reverse = reverse;
    sums = new DistanceSums(reverse.vertexCount());
    weighted = reverse.lengths() == null ? null : new Dijkstra(reverse.vertexCount());
    state = new long[weighted == null ? 3 * reverse.vertexCount() : 0];
  }

  /** Takes distinct targets, and the number of vertices that each stands for. */
  public DistanceSums.PartialSums run(int[] someTargets, int[] theirSizes) {
    targets = someTargets;
    sizes = theirSizes;
    next = 0;
    while (next < targets.length) {
      if (weighted == null) {
        expandOneLevel();
      } else {
        searchFromOneTarget(weighted);
      }
    }
    return sums.drain();
  }

  private void searchFromOneTarget(Dijkstra search) {
    search.start(reverse, targets[next]);
    for (int v = search.settleNext(); v != Dijkstra.NONE; v = search.settleNext()) {
      sums.add(v, search.distance(v), sizes[next]);
      search.relaxArcs(v);
    }
    next++;
  }

  private void expandOneLevel() {
    int group = Math.min(Long.SIZE, targets.length - next);
    if (frontier.isEmpty()) {
      depth = 0;
      for (int i = 0; i < group; i++) {
        frontier.add(targets[next + i]);
        state[3 * targets[next + i] + 1] = 1L << i;
      }
    }
    recordArrivals();
    for (int i = 0; i < frontier.size(); ) {
      long steps = 0;
      for (; i < frontier.size() && steps < WorkMeter.STEPS_PER_CHECKPOINT; i++) {
        steps += 4L * (1 + propagate(frontier.getInt(i), masks.getLong(i)));
      }
      meter.add(steps);
    }
    IntArrayList spare = frontier;
    frontier = nextFrontier;
    nextFrontier = spare;
    nextFrontier.clear();
    depth++;
    if (frontier.isEmpty()) {
      endGroup(group);
    }
  }

  private void recordArrivals() {
    masks.clear();
    for (int i = 0; i < frontier.size(); ) {
      for (int end = SlicedLoops.batchEnd(i, frontier.size()); i < end; i++) {
        int at = 3 * frontier.getInt(i);
        if (state[at] == 0) {
          reached.add(frontier.getInt(i));
        }
        masks.add(state[at + 1]);
        state[at] |= state[at + 1];
        state[at + 2] += (long) depth * Long.bitCount(state[at + 1]);
        state[at + 1] = 0;
      }
    }
  }

  private int propagate(int v, long mask) {
    Adjacency arcs = reverse.arcs();
    for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
      int w = arcs.targets()[arc];
      long news = mask & ~state[3 * w];
      if (state[3 * w + 1] == 0 && news != 0) {
        nextFrontier.add(w);
      }
      state[3 * w + 1] |= news;
    }
    return arcs.degree(v);
  }

  private void endGroup(int group) {
    long lastMask = 0;
    long size = 0;
    for (int i = 0; i < reached.size(); i++) {
      int at = 3 * reached.getInt(i);
      if (state[at] != lastMask) {
        lastMask = state[at];
        size = 0;
        for (long rest = lastMask; rest != 0; rest &= rest - 1) {
          size += sizes[next + Long.numberOfTrailingZeros(rest)];
        }
      }
      sums.add(reached.getInt(i), state[at + 2], size);
      state[at] = 0;
      state[at + 2] = 0;
      meter.add(8);
    }
    reached.clear();
    next += group;
  }
}
