package dev.troupe.match.internal.iso;

import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.vf2pp.MatchingOrder;

/**
 * The automorphisms of a graph, by the vertices that an {@link IndividualizationRefinement} picks
 * one after another. The orbit of a level is where its vertex can go while those of the levels
 * above stay fixed. The product of their sizes is the number of automorphisms.
 *
 * @param orbitSizes by level. If the chain is not complete, they may be too small
 * @param predecessors by vertex: the vertex of the deepest level whose orbit it shares, or -1
 * @param savedBits the logarithm to base 2 of the factor by which the orbits shrink the search tree
 */
public record StabilizerChain(
    int[] orbitSizes, int[] predecessors, double savedBits, boolean isComplete) {
  /** Searches for about so many steps at most. The colours must be refined. */
  public static StabilizerChain of(ColouredGraph graph, MatchingOrder order, long steps) {
    return new AutomorphismSearch(graph, order, steps).run();
  }
}
