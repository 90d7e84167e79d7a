package dev.troupe.centrality.internal.betweenness;

import dev.troupe.graph.internal.paths.Dijkstra;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * The shortest paths from one source, up to a radius: the vertices by distance, and the arcs that
 * lie on such paths. All arcs into a vertex come before any that leaves it.
 */
final class ShortestPathDag {
  private static final int UNSEEN = -1;

  private final Subgraphs subgraphs;
  private final int[] offsets;
  private final int[] targets;
  private final int[] depths;
  private final Dijkstra dijkstra;
  private final WorkMeter meter = new WorkMeter();

  final int[] order;
  int count;

  /**
   * The arcs that lie on shortest paths, each with its tail in the high 32 bits and its head in the
   * low 32.
   */
  final long[] dagArcs;

  int dagArcCount;

  ShortestPathDag(Subgraphs subgraphs) {
    this.subgraphs = subgraphs;
    offsets = subgraphs.arcs().arcs().offsets();
    targets = subgraphs.arcs().arcs().targets();
    int n = offsets.length - 1;
    boolean weighted = subgraphs.arcs().lengths() != null;
    depths = new int[weighted ? 0 : n];
    Arrays.fill(depths, UNSEEN);
    dijkstra = new Dijkstra(weighted ? n : 0);
    int[] runs = subgraphs.starts();
    int mostVertices = 0;
    int mostArcs = 0;
    for (int i = 1; i < runs.length; i++) {
      mostVertices = Math.max(mostVertices, runs[i] - runs[i - 1]);
      mostArcs = Math.max(mostArcs, offsets[runs[i]] - offsets[runs[i - 1]]);
    }
    order = new int[1 + mostVertices];
    meter.add(n);
    dagArcs = new long[1 + (subgraphs.undirected() ? mostArcs / 2 : mostArcs)];
  }

  static int tail(long dagArc) {
    return (int) (dagArc >>> 32);
  }

  static int head(long dagArc) {
    return (int) dagArc;
  }

  void build(int source) {
    for (int i = 0; i < count && depths.length > 0; i++) {
      depths[order[i]] = UNSEEN;
    }
    count = 0;
    dagArcCount = 0;
    if (subgraphs.arcs().lengths() == null) {
      breadthFirst(source);
    } else {
      searchByLength(source, subgraphs.arcs().lengths());
    }
  }

  /** Finds each level top-down or bottom-up, whichever has fewer arcs to read. */
  private void breadthFirst(int source) {
    int subgraph = subgraphs.subgraphOf(source);
    int from = subgraphs.starts()[subgraph];
    int to = subgraphs.starts()[subgraph + 1];
    int unseenArcs = offsets[to] - offsets[from];

    order[count++] = source;
    depths[source] = 0;
    for (int first = 0, depth = 0;
        first < count && count < to - from && depth < subgraphs.radius();
        depth++) {
      int last = count;
      int frontierArcs = arcsOf(first, last);
      unseenArcs -= frontierArcs;
      if (subgraphs.undirected() && unseenArcs < frontierArcs - (to - from)) {
        bottomUpStep(from, to, depth);
        meter.add(to - from);
      } else {
        topDownStep(first, last, depth + 1);
      }
      first = last;
    }
  }

  /** The distance from the source to a vertex of the order. */
  long distance(int vertex) {
    return subgraphs.arcs().lengths() == null ? depths[vertex] : dijkstra.distance(vertex);
  }

  private int arcsOf(int first, int last) {
    int arcs = 0;
    for (int i = first; i < last; i++) {
      arcs += offsets[order[i] + 1] - offsets[order[i]];
    }
    return arcs;
  }

  private void topDownStep(int first, int last, int next) {
    int firstArc = dagArcCount;
    for (int i = first; i < last; ) {
      long work = 0;
      for (; i < last && work < WorkMeter.STEPS_PER_CHECKPOINT; i++) {
        work += 2L + collect(order[i], UNSEEN, 32);
      }
      meter.add(work);
    }
    addLevel(firstArc, next);
  }

  private void bottomUpStep(int from, int to, int depth) {
    int size = count;
    for (int v = from; v < to; v++) {
      order[size] = v;
      size += depths[v] >>> 31;
    }
    int firstArc = dagArcCount;
    for (int i = count; i < size; ) {
      long work = 0;
      for (; i < size && work < WorkMeter.STEPS_PER_CHECKPOINT; i++) {
        work += 2L + collect(order[i], depth, 0);
      }
      meter.add(work);
    }
    addLevel(firstArc, depth + 1);
  }

  /**
   * Adds the arcs between v and its neighbours at a depth. With a shift of 32, v is their tail, and
   * with 0 their head. It returns the number of arcs read.
   */
  private int collect(int v, int depth, int shift) {
    long own = (long) v << shift;
    int size = dagArcCount;
    for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      int w = targets[arc];
      dagArcs[size] = own | (long) w << (32 - shift);
      size += (int) ((Integer.toUnsignedLong(depths[w] ^ depth) - 1) >>> 63);
    }
    dagArcCount = size;
    return offsets[v + 1] - offsets[v];
  }

  /** Makes a new level of the heads of the arcs that were just added. */
  private void addLevel(int firstArc, int depth) {
    int size = count;
    int fresh = dagArcCount - firstArc;
    for (int i = 0; i < fresh; ) {
      for (int end = SlicedLoops.batchEnd(i, fresh); i < end; i++) {
        int w = head(dagArcs[firstArc + i]);
        order[size] = w;
        size += depths[w] >>> 31;
        depths[w] = depth;
      }
    }
    count = size;
  }

  private void searchByLength(int source, long[] lengths) {
    dijkstra.start(subgraphs.arcs(), source, subgraphs.radius());
    for (int v = dijkstra.settleNext(); v != Dijkstra.NONE; v = dijkstra.settleNext()) {
      order[count++] = v;
      dijkstra.relaxArcs(v);
    }
    for (int i = 0; i < count; i++) {
      int v = order[i];
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        dagArcs[dagArcCount] = (long) v << 32 | targets[arc];
        dagArcCount +=
            dijkstra.distance(v) + lengths[arc] == dijkstra.distance(targets[arc]) ? 1 : 0;
      }
      meter.add(2L + offsets[v + 1] - offsets[v]);
    }
  }
}
