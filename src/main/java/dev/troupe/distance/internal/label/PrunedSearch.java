package dev.troupe.distance.internal.label;

import static java.util.Objects.requireNonNull;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.VertexHeap;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;

/**
 * A search, by BFS or Dijkstra, that stops wherever the labels so far already give the distance. It
 * only reads the labels. One serves root after root, and takes 32 bytes per vertex or so.
 */
public final class PrunedSearch {
  private static final int BLOCK = 32;
  private static final int HEAP_STEPS = 16;
  private static final int STEPS_PER_CHECKPOINT = 1 << 12;

  private final BidirectionalGraph graph;
  private final GrowingLabels labels;
  private final BitParallelLabels bitParallel;

  /** By hub: its distance from the root. */
  private final long[] rootDistances;

  private final long[] visited;
  private final long[] tentative;
  private final int[] reachedFrom;
  private final VertexHeap heap = new VertexHeap();
  private final int[] touched;
  private int touchedCount;
  private long steps;
  private long unbooked;

  /** The vertices that were not pruned, each after its parent. */
  public int[] vertices = new int[64];

  public long[] distances = new long[64];

  /** By place in {@link #vertices}; -1 for the root. */
  public int[] parents = new int[64];

  public int count;

  /** Keeps the compiler from dropping the loads that only warm the cache. */
  int warmth;

  public PrunedSearch(
      BidirectionalGraph graph, GrowingLabels labels, BitParallelLabels bitParallel) {
    this.graph = graph;
    this.labels = labels;
    this.bitParallel = bitParallel;
    int n = graph.vertexCount();
    rootDistances = ArcLengths.unreachable(n);
    Coroutine.checkpoint(n);
    visited = Bitmaps.empty(n);
    tentative = ArcLengths.unreachable(graph.isWeighted() ? n : 0);
    reachedFrom = new int[n + 1];
    touched = new int[n + 1];
    Coroutine.checkpoint(n);
  }

  /** Keeps all later searches out of a vertex that has become a hub. */
  public void exclude(int vertex) {
    Bitmaps.set(visited, vertex);
    if (graph.isWeighted()) {
      tentative[vertex] = -1;
    }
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
    touched[0] = root;
    touchedCount = 1;
    if (graph.isWeighted()) {
      dijkstra(graph.arcs(direction), labels.filledBy(direction), root, greatestSkipped);
    } else {
      breadthFirst(graph.arcs(direction).arcs(), labels.filledBy(direction), root, greatestSkipped);
    }
    for (int at = 1; at < own[0]; at += packing.intsPerEntry()) {
      rootDistances[packing.hub(own, at)] = ArcLengths.UNREACHABLE;
    }
    return steps + 16L * touchedCount;
  }

  /** Here {@link #reachedFrom} goes by place in {@link #touched}, which is the queue. */
  private void breadthFirst(Adjacency arcs, int[][] filled, int root, int greatestSkipped) {
    Bitmaps.set(visited, root);
    keep(root, 0, -1);
    boolean bitsApply = bitParallel.reaches(root);
    for (int expanded = 0, depth = 1; expanded < count; depth++) {
      int levelStart = touchedCount;
      for (int end = count; expanded < end; expanded++) {
        enqueueNeighbours(arcs, expanded, greatestSkipped);
      }
      for (int block = levelStart; block < touchedCount; block += BLOCK) {
        keepUncovered(
            filled, bitsApply ? root : -1, depth, block, Math.min(touchedCount, block + BLOCK));
      }
    }
    for (int i = 0; i < touchedCount; i++) {
      Bitmaps.clear(visited, touched[i]);
    }
  }

  private void enqueueNeighbours(Adjacency arcs, int place, int greatestSkipped) {
    int[] targets = arcs.targets();
    int first = arcs.offsets()[vertices[place]];
    int size = touchedCount;
    int arc = arcs.offsets()[vertices[place] + 1] - 1;
    steps += arc - first;
    book(2L + arc - first);
    for (; arc >= first && targets[arc] > greatestSkipped; arc--) {
      int w = targets[arc];
      long word = visited[w >>> 6];
      visited[w >>> 6] = word | (1L << w);
      touched[size] = w;
      reachedFrom[size] = place;
      size += (int) (~word >>> w) & 1;
    }
    touchedCount = size;
  }

  /** Takes a block at a time through each test, so that the cache misses overlap. */
  private void keepUncovered(int[][] filled, int bitRoot, int depth, int from, int to) {
    long open = (1L << (to - from)) - 1;
    if (bitRoot >= 0) {
      open = bitParallel.uncovered(bitRoot, depth, touched, from, to);
    }
    int sum = 0;
    for (long rest = open; rest != 0; rest &= rest - 1) {
      sum += filled[touched[from + Long.numberOfTrailingZeros(rest)]].length;
    }
    warmth += sum;
    LabelPacking packing = labels.packing();
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int i = from + Long.numberOfTrailingZeros(rest);
      if (!packing.covers(filled[touched[i]], rootDistances, depth)) {
        keep(touched[i], depth, reachedFrom[i]);
      }
    }
    book(8L * (to - from) + sum);
  }

  /** Here {@link #reachedFrom} goes by vertex. */
  private void dijkstra(ArcLengths metric, int[][] filled, int root, int greatestSkipped) {
    LabelPacking packing = labels.packing();
    tentative[root] = 0;
    reachedFrom[root] = -1;
    heap.add(root, 0);
    while (!heap.isEmpty()) {
      long distance = heap.leastKey();
      int v = heap.removeLeast();
      long work = HEAP_STEPS;
      if (distance == tentative[v]) {
        work += filled[v][0];
        if (!packing.covers(filled[v], rootDistances, distance)) {
          keep(v, distance, reachedFrom[v]);
          relax(metric, v, distance, greatestSkipped);
          work += metric.arcs().degree(v);
        }
      }
      book(work);
    }
    for (int i = 0; i < touchedCount; i++) {
      tentative[touched[i]] = ArcLengths.UNREACHABLE;
    }
  }

  private void relax(ArcLengths metric, int v, long distance, int greatestSkipped) {
    int[] targets = metric.arcs().targets();
    long[] lengths = requireNonNull(metric.lengths());
    int first = metric.arcs().offsets()[v];
    int arc = metric.arcs().offsets()[v + 1] - 1;
    steps += arc - first;
    for (; arc >= first && targets[arc] > greatestSkipped; arc--) {
      int w = targets[arc];
      long further = distance + lengths[arc];
      if (further < tentative[w]) {
        if (tentative[w] == ArcLengths.UNREACHABLE) {
          touched[touchedCount++] = w;
        }
        tentative[w] = further;
        reachedFrom[w] = count - 1;
        heap.add(w, further);
      }
    }
  }

  /** Most rows are so short that a checkpoint for each would show. */
  private void book(long work) {
    unbooked += work;
    if (unbooked > STEPS_PER_CHECKPOINT) {
      Coroutine.checkpoint(unbooked);
      unbooked = 0;
    }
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
