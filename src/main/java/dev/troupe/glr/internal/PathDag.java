package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Metric;
import dev.troupe.internal.VertexHeap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shortest paths from one source, up to a radius: the vertices by distance, and the arcs that
 * lie on such paths. All arcs into a vertex come before any that leaves it.
 */
final class PathDag {
  private static final int UNSEEN = -1;

  private final Interiors interiors;
  private final int[] offsets;
  private final int[] targets;
  private final int[] depths;
  private final long[] distances;
  private final VertexHeap heap = new VertexHeap();

  final int[] order;
  int count;

  /** Each a tail above a head. */
  final long[] links;

  int linkCount;

  PathDag(Interiors interiors) {
    this.interiors = interiors;
    offsets = interiors.arcs().arcs().offsets();
    targets = interiors.arcs().arcs().targets();
    int n = offsets.length - 1;
    boolean weighted = interiors.arcs().lengths() != null;
    depths = new int[weighted ? 0 : n];
    Arrays.fill(depths, UNSEEN);
    distances = Metric.unreachable(weighted ? n : 0);
    int[] runs = interiors.starts();
    order =
        new int
            [1 + IntStream.range(1, runs.length).map(i -> runs[i] - runs[i - 1]).max().orElse(0)];
    int mostArcs =
        IntStream.range(1, runs.length)
            .map(i -> offsets[runs[i]] - offsets[runs[i - 1]])
            .max()
            .orElse(0);
    links = new long[1 + (interiors.mutual() ? mostArcs / 2 : mostArcs)];
  }

  static int tail(long link) {
    return (int) (link >>> 32);
  }

  static int head(long link) {
    return (int) link;
  }

  /** Returns the arcs that it read. */
  long grow(int source) {
    count = 0;
    linkCount = 0;
    return interiors.arcs().lengths() == null
        ? breadthFirst(source)
        : dijkstra(source, interiors.arcs().lengths());
  }

  /**
   * Takes each level from the side that has fewer arcs: the frontier, or the vertices not yet seen.
   */
  private long breadthFirst(int source) {
    int run = interiors.runOf(source);
    int from = interiors.starts()[run];
    int to = interiors.starts()[run + 1];
    int unseenArcs = offsets[to] - offsets[from];
    long read = 0;
    order[count++] = source;
    depths[source] = 0;
    for (int first = 0, depth = 0;
        first < count && count < to - from && depth < interiors.radius();
        depth++) {
      int last = count;
      int frontierArcs = arcsOf(first, last);
      unseenArcs -= frontierArcs;
      if (interiors.mutual() && unseenArcs < frontierArcs - (to - from)) {
        stepUp(from, to, depth);
        read += (long) unseenArcs + (to - from);
      } else {
        stepDown(first, last, depth + 1);
        read += frontierArcs;
      }
      first = last;
    }
    for (int i = 0; i < count; i++) {
      depths[order[i]] = UNSEEN;
    }
    return read;
  }

  private int arcsOf(int first, int last) {
    int arcs = 0;
    for (int i = first; i < last; i++) {
      arcs += offsets[order[i] + 1] - offsets[order[i]];
    }
    return arcs;
  }

  private void stepDown(int first, int last, int next) {
    int firstLink = linkCount;
    for (int i = first; i < last; i++) {
      collect(order[i], UNSEEN, 32);
    }
    admit(firstLink, next);
  }

  private void stepUp(int from, int to, int depth) {
    int size = count;
    for (int v = from; v < to; v++) {
      order[size] = v;
      size += depths[v] >>> 31;
    }
    int firstLink = linkCount;
    for (int i = count; i < size; i++) {
      collect(order[i], depth, 0);
    }
    admit(firstLink, depth + 1);
  }

  /**
   * Links a vertex, as the tail if shifted up and else as the head, to its neighbours at a depth.
   */
  private void collect(int v, int depth, int shift) {
    long own = (long) v << shift;
    int size = linkCount;
    for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      int w = targets[arc];
      links[size] = own | (long) w << (32 - shift);
      size += (int) ((Integer.toUnsignedLong(depths[w] ^ depth) - 1) >>> 63);
    }
    linkCount = size;
  }

  /** Makes a level of the heads of the latest links. */
  private void admit(int firstLink, int depth) {
    int size = count;
    for (int i = firstLink; i < linkCount; i++) {
      int w = head(links[i]);
      order[size] = w;
      size += depths[w] >>> 31;
      depths[w] = depth;
    }
    count = size;
  }

  private long dijkstra(int source, long[] lengths) {
    distances[source] = 0;
    heap.add(source, 0);
    while (!heap.isEmpty()) {
      long distance = heap.leastKey();
      int v = heap.removeLeast();
      if (distance == distances[v]) {
        order[count++] = v;
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
          long further = distance + lengths[arc];
          if (further < distances[targets[arc]] && further <= interiors.radius()) {
            distances[targets[arc]] = further;
            heap.add(targets[arc], further);
          }
        }
      }
    }
    for (int i = 0; i < count; i++) {
      int v = order[i];
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        links[linkCount] = (long) v << 32 | targets[arc];
        linkCount += distances[v] + lengths[arc] == distances[targets[arc]] ? 1 : 0;
      }
    }
    for (int i = 0; i < count; i++) {
      distances[order[i]] = Metric.UNREACHABLE;
    }
    return 4L * arcsOf(0, count);
  }
}
