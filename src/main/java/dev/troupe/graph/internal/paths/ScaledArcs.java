package dev.troupe.graph.internal.paths;

import dev.troupe.graph.internal.CsrGraph;

/**
 * A graph's forward arcs with integer lengths, and the scale that turns those back into distances.
 */
public record ScaledArcs(ArcLengths arcs, LengthScale scale) {
  public static ScaledArcs of(CsrGraph graph, boolean weighted) {
    LengthScale scale = weighted ? LengthScale.of(graph) : LengthScale.HOPS;
    return new ScaledArcs(
        weighted ? scale.apply(graph.out()) : new ArcLengths(graph.out().unweighted(), null),
        scale);
  }
}
