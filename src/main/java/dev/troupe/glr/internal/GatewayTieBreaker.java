package dev.troupe.glr.internal;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.Dijkstra;
import java.util.Arrays;

/**
 * Picks, among vertices that tie as a community's gateway, the one with the shortest path to its
 * core. It searches from the core along the reverse arcs, and stops beyond the first candidate.
 */
public final class GatewayTieBreaker {
  private final ArcLengths reverse;
  private final Dijkstra dijkstra;

  public GatewayTieBreaker(ArcLengths reverse) {
    this.reverse = reverse;
    dijkstra = new Dijkstra(reverse.vertexCount());
  }

  /** If several candidates are equally near, or none has a path, the earliest wins. */
  public int nearest(GatewayFinder.Tie tie) {
    int winner = tie.candidates()[0];
    long least = ArcLengths.UNREACHABLE;
    dijkstra.start(reverse, tie.core());
    for (int v = dijkstra.settleNext();
        v != Dijkstra.NONE && dijkstra.distance(v) <= least;
        v = dijkstra.settleNext()) {
      if (Arrays.binarySearch(tie.candidates(), v) >= 0
          && (dijkstra.distance(v) < least || v < winner)) {
        winner = v;
        least = dijkstra.distance(v);
      }
      dijkstra.relaxArcs(v);
    }
    return winner;
  }
}
