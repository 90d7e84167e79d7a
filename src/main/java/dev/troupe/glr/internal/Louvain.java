package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Components;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Rng;
import dev.troupe.internal.Slice;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Louvain (Blondel, Guillaume, Lambiotte, Lefebvre 2008): move vertices, merge each community into
 * one, and repeat. Then the original vertices move once more. Communities are cut into their
 * connected pieces at each level, so none is disconnected. The seed alone decides the result.
 */
public final class Louvain {
  private final Ties original;
  private final double resolution;
  private final Rng random;
  private final int[] communities;
  private Ties level;
  private LocalMoves moves;
  private boolean polishing;

  public Louvain(CsrGraph graph, boolean weighted, double resolution, long seed) {
    original = Ties.of(Ties.undirected(graph, weighted));
    this.resolution = resolution;
    random = new Rng(seed);
    communities = IntStream.range(0, original.size()).toArray();
    level = original;
    moves = new LocalMoves(level, communities.clone(), resolution, random);
  }

  public Optional<Grouping> advance(Slice slice) {
    for (Optional<int[]> moved = moves.advance(slice);
        moved.isPresent();
        moved = moves.advance(slice)) {
      Components pieces = level.pieces(moved.get());
      if (polishing) {
        return Optional.of(Grouping.of(pieces.ofVertex()));
      }
      Arrays.setAll(communities, v -> pieces.ofVertex()[communities[v]]);
      polishing = pieces.count() == level.size();
      level = polishing ? original : level.merged(pieces);
      moves =
          new LocalMoves(
              level,
              polishing ? communities : IntStream.range(0, level.size()).toArray(),
              resolution,
              random);
    }
    return Optional.empty();
  }
}
