package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Metric;
import dev.troupe.internal.VertexHeap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shortest paths from one source, up to a radius: the vertices by distance, each with its
 * successors.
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

  /**
   * By place in the order: where its successors begin. Places from {@link #expanded} on have none.
   */
  final int[] starts;

  final int[] successors;
  int count;
  int expanded;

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
    int most = IntStream.range(1, runs.length).map(i -> runs[i] - runs[i - 1]).max().orElse(0);
    order = new int[most];
    starts = new int[most + 1];
    successors =
        new int
            [1
                + IntStream.range(1, runs.length)
                    .map(i -> offsets[runs[i]] - offsets[runs[i - 1]])
                    .max()
                    .orElse(0)];
  }

  /** Returns the arcs that it read. */
  long grow(int source) {
    return interiors.arcs().lengths() == null
        ? breadthFirst(source)
        : dijkstra(source, interiors.arcs().lengths());
  }

  private long breadthFirst(int source) {
    int[] depths = this.depths;
    int[] targets = this.targets;
    int[] successors = this.successors;
    int run = interiors.runOf(source);
    int all = interiors.starts()[run + 1] - interiors.starts()[run];
    long deepest = interiors.radius();
    long read = 0;
    int size = 1;
    int links = 0;
    int head = 0;
    order[0] = source;
    depths[source] = 0;
    for (; head < size && depths[order[head]] < deepest; head++) {
      int v = order[head];
      int next = depths[v] + 1;
      for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        int w = targets[arc];
        if (depths[w] == UNSEEN) {
          depths[w] = next;
          order[size++] = w;
        }
        successors[links] = w;
        links += ((depths[w] ^ next) - 1) >>> 31;
      }
      starts[head + 1] = links;
      read += offsets[v + 1] - offsets[v];
      if (size == all) {
        deepest = depths[order[size - 1]]; // The last level has nowhere to go.
      }
    }
    count = size;
    expanded = head;
    for (int i = 0; i < size; i++) {
      depths[order[i]] = UNSEEN;
    }
    return read;
  }

  private long dijkstra(int source, long[] lengths) {
    count = 0;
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
    long read = 0;
    for (int i = 0, links = 0; i < count; i++) {
      int v = order[i];
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        successors[links] = targets[arc];
        links += distances[v] + lengths[arc] == distances[targets[arc]] ? 1 : 0;
      }
      starts[i + 1] = links;
      read += 4L * (offsets[v + 1] - offsets[v]);
    }
    expanded = count;
    for (int i = 0; i < count; i++) {
      distances[order[i]] = Metric.UNREACHABLE;
    }
    return read;
  }
}
