package dev.troupe.distance.internal.label;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.Dijkstra;
import dev.troupe.internal.slicing.Coroutine;
import java.util.function.IntUnaryOperator;

/**
 * Finds the size that a vertex's label will have, before the labels are built. A hub is in the
 * label if no vertex of an earlier rank lies on any shortest path to it, which one search can tell.
 */
public final class LabelSizeSample {
  private LabelSizeSample() {}

  /**
   * The number of entries. Where arcs have length zero it may be slightly too high.
   *
   * @param rank gives the rank of a vertex
   * @param firstRank the ranks before it get no entries, as bit-parallel labels cover them
   */
  public static int of(ArcLengths arcs, int vertex, IntUnaryOperator rank, int firstRank) {
    int[] offsets = arcs.arcs().offsets();
    int[] targets = arcs.arcs().targets();
    int[] earliestOnPaths = new int[arcs.vertexCount()];
    Dijkstra search = new Dijkstra(arcs.vertexCount());
    search.start(vertex, ArcLengths.UNREACHABLE);
    earliestOnPaths[vertex] = rank.applyAsInt(vertex);
    int entries = 0;
    for (int v = search.settleNext(); v != Dijkstra.NONE; v = search.settleNext()) {
      int own = rank.applyAsInt(v);
      int earliest = Math.min(own, earliestOnPaths[v]);
      entries += earliest == own && own >= firstRank ? 1 : 0;
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        int w = targets[arc];
        long distance = search.distance(v) + arcs.length(arc);
        if (distance <= search.distance(w)) {
          earliestOnPaths[w] =
              distance < search.distance(w) ? earliest : Math.min(earliest, earliestOnPaths[w]);
          search.relax(w, distance, v);
        }
      }
      Coroutine.checkpoint(offsets[v + 1] - offsets[v]);
    }
    return entries;
  }
}
