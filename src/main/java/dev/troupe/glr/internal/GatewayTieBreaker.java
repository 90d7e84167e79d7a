package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.VertexHeap;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Dijkstra from one anchor along the reverse arcs. It costs what it visits, not the whole graph.
 */
public final class GatewayTieBreaker {
  /** Hears of each vertex in order of distance, and says whether to go on. */
  @FunctionalInterface
  interface Visitor {
    boolean visit(int vertex, long distance);
  }

  private final ArcLengths reverse;
  private final long[] distances;
  private final IntArrayList touched = new IntArrayList();
  private final WorkMeter meter = new WorkMeter();

  public GatewayTieBreaker(ArcLengths reverse) {
    this.reverse = reverse;
    distances = ArcLengths.unreachable(reverse.vertexCount());
  }

  /**
   * The candidate with the shortest way to the core; of equal ones, or if none has any, the
   * earliest.
   */
  public int nearest(GatewayFinder.Tie tie) {
    int[] winner = {tie.candidates()[0]};
    long[] least = {ArcLengths.UNREACHABLE};
    run(
        tie.core(),
        (v, distance) -> {
          if (distance <= least[0]
              && Arrays.binarySearch(tie.candidates(), v) >= 0
              && (distance < least[0] || v < winner[0])) {
            winner[0] = v;
            least[0] = distance;
          }
          return distance <= least[0];
        });
    return winner[0];
  }

  void run(int anchor, Visitor visitor) {
    Adjacency arcs = reverse.arcs();
    VertexHeap heap = new VertexHeap();
    reach(anchor, 0, heap);
    while (!heap.isEmpty()) {
      long distance = heap.leastKey();
      int v = heap.removeLeast();
      meter.add(16);
      if (distance == distances[v]) {
        if (!visitor.visit(v, distance)) {
          break;
        }
        for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
          reach(arcs.targets()[arc], distance + reverse.length(arc), heap);
        }
        meter.add(2L * arcs.degree(v));
      }
    }

    touched.forEach((int v) -> distances[v] = ArcLengths.UNREACHABLE);
    touched.clear();
  }

  private void reach(int v, long distance, VertexHeap heap) {
    if (distance < distances[v]) {
      if (distances[v] == ArcLengths.UNREACHABLE) {
        touched.add(v);
      }
      distances[v] = distance;
      heap.add(v, distance);
    }
  }
}
