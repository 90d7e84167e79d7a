package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Components;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Passes;
import dev.troupe.internal.Rng;

/**
 * Louvain (Blondel, Guillaume, Lambiotte, Lefebvre 2008): move vertices, merge each community into
 * one, and repeat. Then the original vertices move once more. Communities are cut into their
 * connected pieces at each level, so none is disconnected. The seed alone decides the result.
 */
public final class Louvain {
  private Louvain() {}

  public static Grouping communities(
      CsrGraph graph, boolean weighted, double resolution, long seed) {
    Ties original = Ties.of(Ties.undirected(graph, weighted));
    Rng random = new Rng(seed);
    int[] communities = Passes.identity(original.size());
    for (Ties level = original; ; ) {
      Components pieces =
          level.pieces(
              new LocalMoves(level, Passes.identity(level.size()), resolution, random).run());
      Passes.forEach(communities.length, v -> communities[v] = pieces.ofVertex()[communities[v]]);
      if (pieces.count() == level.size()) {
        break;
      }
      level = level.merged(pieces);
    }
    int[] polished = new LocalMoves(original, communities, resolution, random).run();
    return Grouping.of(original.pieces(polished).ofVertex());
  }
}
