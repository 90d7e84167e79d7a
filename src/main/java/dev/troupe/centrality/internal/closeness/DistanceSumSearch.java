package dev.troupe.centrality.internal.closeness;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.Dijkstra;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Measures every vertex's distance to some targets by searching from them along the reverse arcs,
 * and keeps only the sums. Hops go 64 targets at a time, a bit each (Then et al. 2014). Where those
 * hardly ever reach a vertex together, as on a road map or a long path, one at a time is several
 * times as fast. A search costs what it reaches, so a target in a tiny component is cheap.
 */
public final class DistanceSumSearch {
  /** A group of searches that goes this deep is checked for how much it shares. */
  private static final int CHECKED_DEPTH = 64;

  /** A group pays if on average this many of its searches reach a vertex together. */
  private static final int LEAST_SHARING = 4;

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

  // How often the present group has reached a vertex, and how often its single searches have.
  private long groupArrivals;
  private long singleArrivals;

  // For a search from a single target: its queue, and each vertex's hops plus one, or 0 if it has
  // not been reached.
  private int[] queue = {};
  private int[] hopsPlusOne = {};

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
      groupArrivals = 0;
      singleArrivals = 0;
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
    } else if (depth == CHECKED_DEPTH && singleArrivals < LEAST_SHARING * groupArrivals) {
      abandonGroup();
      for (int end = next + group; next < end; next++) {
        searchAlone(targets[next], sizes[next]);
      }
    }
  }

  private void abandonGroup() {
    reached.addAll(frontier);
    SlicedLoops.forEach(
        reached.size(),
        i -> Arrays.fill(state, 3 * reached.getInt(i), 3 * reached.getInt(i) + 3, 0));
    reached.clear();
    frontier.clear();
  }

  private void searchAlone(int target, int size) {
    if (queue.length == 0) {
      queue = new int[reverse.vertexCount()];
      hopsPlusOne = new int[queue.length];
    }
    int count = breadthFirst(target);
    // Ascending vertices are much faster to add to the sums, which matters when many were reached.
    if (count > queue.length / 8) {
      SlicedLoops.forEach(queue.length, v -> addAndClear(v, size));
    } else {
      SlicedLoops.forEach(count, i -> addAndClear(queue[i], size));
    }
  }

  /** Returns the number of vertices that it has reached. */
  private int breadthFirst(int target) {
    int[] offsets = reverse.arcs().offsets();
    int[] neighbours = reverse.arcs().targets();
    queue[0] = target;
    hopsPlusOne[target] = 1;
    int tail = 1;
    for (int head = 0; head < tail; head++) {
      int v = queue[head];
      for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        if (hopsPlusOne[neighbours[arc]] == 0) {
          hopsPlusOne[neighbours[arc]] = hopsPlusOne[v] + 1;
          queue[tail++] = neighbours[arc];
        }
      }
      meter.add(4L + offsets[v + 1] - offsets[v]);
    }
    return tail;
  }

  private void addAndClear(int vertex, int size) {
    if (hopsPlusOne[vertex] > 0) {
      sums.add(vertex, hopsPlusOne[vertex] - 1L, size);
      hopsPlusOne[vertex] = 0;
    }
  }

  private void recordArrivals() {
    masks.clear();
    groupArrivals += frontier.size();
    for (int i = 0; i < frontier.size(); ) {
      for (int end = SlicedLoops.batchEnd(i, frontier.size()); i < end; i++) {
        int at = 3 * frontier.getInt(i);
        if (state[at] == 0) {
          reached.add(frontier.getInt(i));
        }
        masks.add(state[at + 1]);
        state[at] |= state[at + 1];
        singleArrivals += Long.bitCount(state[at + 1]);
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
