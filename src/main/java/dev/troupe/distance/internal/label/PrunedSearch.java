package dev.troupe.distance.internal.label;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.Dijkstra;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * A search from one root, by BFS or Dijkstra's algorithm, that is pruned wherever the labels so far
 * already give the distance. It only reads the labels. One instance serves root after root, and
 * takes about 24 bytes per vertex.
 */
public final class PrunedSearch {
  private static final int BLOCK = 32;
  private static final long STEPS_PER_VERTEX = 16;

  private final BidirectionalGraph graph;
  private final GrowingLabels labels;
  private final BitParallelLabels bitParallel;

  /** For each hub in the root's label, its distance from the root. */
  private final long[] rootDistances;

  private final Dijkstra dijkstra;
  private final WorkMeter meter = new WorkMeter();
  private long steps;

  // For BFS: its queue, and for each entry of that the index of its parent in vertices.
  private final long[] visited;
  private final int[] queue;
  private final int[] queuedParents;
  private int queueSize;

  /** The vertices that were not pruned, each after its parent. */
  public int[] vertices = new int[64];

  public long[] distances = new long[64];

  /** For each entry of {@link #vertices}, the index of its parent there, or -1 for the root. */
  public int[] parents = new int[64];

  public int count;

  public PrunedSearch(
      BidirectionalGraph graph, GrowingLabels labels, BitParallelLabels bitParallel) {
    this.graph = graph;
    this.labels = labels;
    this.bitParallel = bitParallel;
    int n = graph.vertexCount();
    rootDistances = ArcLengths.unreachable(n);
    Coroutine.checkpoint(n);
    visited = Bitmaps.empty(n);
    dijkstra = new Dijkstra(graph.isWeighted() ? n : 0);
    queue = new int[graph.isWeighted() ? 0 : n + 1];
    queuedParents = new int[queue.length];
    Coroutine.checkpoint(n);
  }

  /**
   * Searches among the vertices above {@code greatestSkipped}, and returns the steps that it took.
   */
  public long run(int direction, int root, int greatestSkipped) {
    int[] own = labels.rootLabelsOf(direction)[root];
    LabelPacking packing = labels.packing();
    for (int at = 1; at < own[0]; at += packing.intsPerEntry()) {
      rootDistances[packing.hub(own, at)] = packing.distance(own, at);
    }
    count = 0;
    steps = own[0];

    if (graph.isWeighted()) {
      searchByLength(graph.arcs(direction), labels.filledBy(direction), root, greatestSkipped);
    } else {
      breadthFirst(graph.arcs(direction).arcs(), labels.filledBy(direction), root, greatestSkipped);
    }
    for (int at = 1; at < own[0]; at += packing.intsPerEntry()) {
      rootDistances[packing.hub(own, at)] = ArcLengths.UNREACHABLE;
    }
    return steps;
  }

  /**
   * Each loop over a level has a method of its own. In a new JVM, a method with several hot loops
   * is compiled whole for each of them, and the search waits for that.
   */
  private void breadthFirst(Adjacency arcs, int[][] filled, int root, int greatestSkipped) {
    Bitmaps.set(visited, root);
    queue[0] = root;
    queueSize = 1;
    keep(root, 0, -1);
    boolean bitsApply = bitParallel.reaches(root);
    for (int expanded = 0, depth = 1; expanded < count; depth++) {
      int levelStart = queueSize;
      enqueueLevel(arcs, expanded, greatestSkipped);
      expanded = count;
      pruneLevel(filled, bitsApply ? root : -1, depth, levelStart);
    }
    clearVisited();
    steps += STEPS_PER_VERTEX * queueSize;
  }

  private void enqueueLevel(Adjacency arcs, int firstPlace, int greatestSkipped) {
    for (int place = firstPlace; place < count; place++) {
      enqueueNeighbours(arcs, place, greatestSkipped);
    }
  }

  private void pruneLevel(int[][] filled, int bitRoot, int depth, int levelStart) {
    for (int block = levelStart; block < queueSize; block += BLOCK) {
      keepUncovered(filled, bitRoot, depth, block, Math.min(queueSize, block + BLOCK));
    }
  }

  private void clearVisited() {
    for (int i = 0; i < queueSize; i++) {
      Bitmaps.clear(visited, queue[i]);
    }
  }

  private void enqueueNeighbours(Adjacency arcs, int place, int greatestSkipped) {
    int[] targets = arcs.targets();
    int first = arcs.offsets()[vertices[place]];
    int size = queueSize;
    int arc = arcs.offsets()[vertices[place] + 1] - 1;
    steps += arc - first;
    meter.add(2L + arc - first);
    for (; arc >= first && targets[arc] > greatestSkipped; arc--) {
      int w = targets[arc];
      long word = visited[w >>> 6];
      visited[w >>> 6] = word | (1L << w);
      queue[size] = w;
      queuedParents[size] = place;
      size += (int) (~word >>> w) & 1;
    }
    queueSize = size;
  }

  /** Takes a block at a time through each test, so that the cache misses overlap. */
  private void keepUncovered(int[][] filled, int bitRoot, int depth, int from, int to) {
    long open = (1L << (to - from)) - 1;
    if (bitRoot >= 0) {
      open = bitParallel.uncovered(bitRoot, depth, queue, from, to);
    }
    int sum = 0;
    for (long rest = open; rest != 0; rest &= rest - 1) {
      sum += filled[queue[from + Long.numberOfTrailingZeros(rest)]].length;
    }
    Prefetch.keep(sum);
    LabelPacking packing = labels.packing();
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int i = from + Long.numberOfTrailingZeros(rest);
      if (!packing.covers(filled[queue[i]], rootDistances, depth)) {
        keep(queue[i], depth, queuedParents[i]);
      }
    }
    meter.add(8L * (to - from) + sum);
  }

  private void searchByLength(ArcLengths arcs, int[][] filled, int root, int greatestSkipped) {
    LabelPacking packing = labels.packing();
    dijkstra.start(arcs, root);
    for (int v = dijkstra.settleNext(); v != Dijkstra.NONE; v = dijkstra.settleNext()) {
      int[] label = filled[v];
      meter.add(label[0]);
      if (!packing.covers(label, rootDistances, dijkstra.distance(v))) {
        keep(v, dijkstra.distance(v), dijkstra.parent(v));
        dijkstra.relaxArcs(v, greatestSkipped, count - 1);
        steps += arcs.arcs().degree(v);
      }
    }
    steps += STEPS_PER_VERTEX * dijkstra.reachedCount();
  }

  private void keep(int vertex, long distance, int parent) {
    if (count == vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * count);
      distances = Arrays.copyOf(distances, 2 * count);
      parents = Arrays.copyOf(parents, 2 * count);
    }
    vertices[count] = vertex;
    distances[count] = distance;
    parents[count++] = parent;
  }
}
