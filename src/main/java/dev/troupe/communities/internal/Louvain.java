package dev.troupe.communities.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;

/**
 * Louvain (Blondel, Guillaume, Lambiotte, Lefebvre 2008): move vertices, merge each community into
 * one, and repeat. Then the original vertices move once more. Communities are cut into their
 * connected pieces at each level, so none is disconnected. The seed alone decides the result.
 */
public final class Louvain {
  private Louvain() {}

  /** The community of each vertex, numbered in the order of their earliest vertices. */
  public static int[] communities(CsrGraph graph, boolean weighted, double resolution, long seed) {
    LouvainGraph original = LouvainGraph.of(LouvainGraph.undirected(graph, weighted));
    Rng random = new Rng(seed);
    int[] communities = SlicedLoops.identity(original.size());
    for (LouvainGraph level = original; ; ) {
      WeakComponents pieces =
          level.connectedPieces(
              new LocalMovingPhase(level, SlicedLoops.identity(level.size()), resolution, random)
                  .run());
      SlicedLoops.forEach(
          communities.length, v -> communities[v] = pieces.ofVertex()[communities[v]]);
      if (pieces.count() == level.size()) {
        break;
      }
      level = level.aggregate(pieces);
    }
    int[] polished = new LocalMovingPhase(original, communities, resolution, random).run();
    return original.connectedPieces(polished).ofVertex();
  }
}
