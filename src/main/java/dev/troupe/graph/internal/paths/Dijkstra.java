package dev.troupe.graph.internal.paths;

import dev.troupe.internal.slicing.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm, one vertex at a time, so that the caller can prune it or stop early:
 *
 * <pre>{@code
 * search.start(arcs, source);
 * for (int v = search.settleNext(); v != NONE; v = search.settleNext()) {
 *   search.relaxArcs(v);
 * }
 * }</pre>
 *
 * <p>One instance serves search after search, and takes 16 bytes per vertex. A search costs only
 * what it reaches, and has checkpoints.
 */
public final class Dijkstra {
  /** What {@link #settleNext} returns when no vertex is left. */
  public static final int NONE = -1;

  private static final int STEPS_PER_HEAP_ENTRY = 16;

  private final long[] distances;
  private final int[] parents;
  private final int[] reached;
  private final VertexHeap heap = new VertexHeap();
  private final WorkMeter meter = new WorkMeter();
  private int reachedCount;
  private int[] offsets = {};
  private int[] targets = {};
  private long @Nullable [] lengths;
  private long radius;

  public Dijkstra(int vertices) {
    distances = ArcLengths.unreachable(vertices);
    parents = new int[vertices];
    reached = new int[vertices];
  }

  /** Forgets the last search, and begins one from a source. */
  public void start(ArcLengths arcs, int source) {
    start(arcs, source, ArcLengths.UNREACHABLE);
  }

  /** Begins a search that reaches no vertex beyond a radius. */
  public void start(ArcLengths arcs, int source, long greatestDistance) {
    offsets = arcs.arcs().offsets();
    targets = arcs.arcs().targets();
    lengths = arcs.lengths();
    start(source, greatestDistance);
  }

  /**
   * Begins a search whose caller keeps the arcs in another form, and passes each to {@link #relax}.
   */
  public void start(int source, long greatestDistance) {
    clear();
    radius = greatestDistance;
    improve(source, 0, NONE);
  }

  /** The nearest vertex that is not yet settled, whose distance is now final; or {@link #NONE}. */
  public int settleNext() {
    while (!heap.isEmpty()) {
      long distance = heap.leastKey();
      int vertex = heap.removeLeast();
      meter.add(STEPS_PER_HEAP_ENTRY);
      if (distance == distances[vertex]) {
        return vertex;
      }
    }
    return NONE;
  }

  /** Continues the search along the arcs of a settled vertex. */
  public void relaxArcs(int vertex) {
    relaxArcs(vertex, NONE, vertex);
  }

  /**
   * Continues the search along those arcs of a settled vertex whose target's number exceeds {@code
   * greatestSkipped}. Rows are sorted by target, so the other arcs are not read.
   *
   * @param parent what {@link #parent} is to return for the vertices that these arcs improve
   */
  public void relaxArcs(int vertex, int greatestSkipped, int parent) {
    long distance = distances[vertex];
    int first = offsets[vertex];
    int last = offsets[vertex + 1] - 1;
    for (int arc = last; arc >= first && targets[arc] > greatestSkipped; arc--) {
      relax(targets[arc], distance + (lengths == null ? 1 : lengths[arc]), parent);
    }
    meter.add(2L + last - first);
  }

  /**
   * Takes a path of this length to a vertex, if it is the shortest so far and within the radius.
   */
  public void relax(int vertex, long distance, int parent) {
    if (distance < distances[vertex] && distance <= radius) {
      improve(vertex, distance, parent);
    }
  }

  /** The shortest distance known so far, or {@link ArcLengths#UNREACHABLE}. */
  public long distance(int vertex) {
    return distances[vertex];
  }

  /** The vertex before a reached one on its path, or {@link #NONE} for the source. */
  public int parent(int vertex) {
    return parents[vertex];
  }

  /** How many vertices the search has reached, settled or not. */
  public int reachedCount() {
    return reachedCount;
  }

  private void improve(int vertex, long distance, int parent) {
    if (distances[vertex] == ArcLengths.UNREACHABLE) {
      reached[reachedCount++] = vertex;
    }
    distances[vertex] = distance;
    parents[vertex] = parent;
    heap.add(vertex, distance);
  }

  private void clear() {
    for (int i = 0; i < reachedCount; i++) {
      distances[reached[i]] = ArcLengths.UNREACHABLE;
    }
    reachedCount = 0;
    heap.clear();
  }
}
