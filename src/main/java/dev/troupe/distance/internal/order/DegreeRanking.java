package dev.troupe.distance.internal.order;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;

/**
 * The vertices by falling degree, and how far each is from the top.
 *
 * <p>Of two equal degrees the earlier vertex comes first. But that would give a long chain labels
 * of half its length. So vertices that are far from the top follow the others of their degree, in
 * an order that bisects a chain: by their depths with the bits reversed. That also bisects any part
 * of a chain, such as its vertices of degree 3.
 *
 * @param depths the hops to each vertex from the first in its component, whatever the direction of
 *     the arcs
 */
public record DegreeRanking(int[] order, int[] depths) {
  public static DegreeRanking of(BidirectionalGraph graph) {
    int[] degrees = SlicedLoops.map(graph.vertexCount(), graph::degree);
    int most = Arrays.stream(degrees).max().orElse(0);
    int[] order = Permutations.ascending(SlicedLoops.map(degrees.length, v -> most - degrees[v]));
    int[] depths = RadiusEstimate.depthsFromEach(graph, order, 0);
    int deepest = Arrays.stream(depths).max().orElse(0);
    if (deepest <= BitParallelLabels.GREATEST_RADIUS) {
      return new DegreeRanking(order, depths);
    }
    int[] ties =
        Permutations.ascending(
            SlicedLoops.map(
                depths.length,
                v ->
                    depths[v] <= BitParallelLabels.GREATEST_RADIUS
                        ? 0
                        : Integer.reverse(depths[v]) >>> Integer.numberOfLeadingZeros(deepest)));
    int[] places =
        Permutations.ascending(SlicedLoops.map(ties.length, i -> most - degrees[ties[i]]));
    return new DegreeRanking(SlicedLoops.map(places.length, i -> ties[places[i]]), depths);
  }
}
