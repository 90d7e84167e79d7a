package dev.troupe.graph.internal.paths;

import dev.troupe.graph.internal.CsrGraph;
import java.util.Arrays;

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

  /**
   * Scales a graph's arcs for an algorithm that needs positive lengths. Weights must be above zero,
   * and a length that the scale rounds to zero is raised to 1.
   */
  public static ScaledArcs positive(CsrGraph graph, boolean weighted) {
    if (weighted) {
      LengthScale.requireWeights(graph, true);
    }
    ScaledArcs scaled = of(graph, weighted);
    long[] lengths = scaled.arcs().lengths();
    if (lengths != null) {
      Arrays.setAll(lengths, arc -> Math.max(1, lengths[arc]));
    }
    return scaled;
  }
}
