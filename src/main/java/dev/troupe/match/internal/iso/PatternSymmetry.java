package dev.troupe.match.internal.iso;

import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.SymmetryBreaking;
import dev.troupe.match.internal.TwinClasses;
import dev.troupe.match.internal.vf2pp.MatchingOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Breaks all symmetries of a pattern. Twins get ascending images. The other automorphisms permute
 * whole classes of twins, so they are found in the graph of each class's first vertex. There, the
 * vertex of each level of the {@link StabilizerChain} gets the least image of its orbit.
 */
public final class PatternSymmetry {
  /** Large enough never to end a search, and small enough not to overflow. */
  private static final long UNLIMITED_STEPS = Long.MAX_VALUE / 2;

  private PatternSymmetry() {}

  /** The conditions for a search that matches the vertices in this order. */
  public static SymmetryBreaking of(ColouredGraph pattern, int[] order) {
    SymmetryBreaking ofTwins = SymmetryBreaking.ofTwins(TwinClasses.of(pattern), order);
    int[] places = SlicedLoops.filter(order.length, i -> ofTwins.twinRanks()[order[i]] == 1);
    int[] firsts = SlicedLoops.map(places.length, i -> order[places[i]]);
    ColouredGraph classes = graphOfClasses(pattern, ofTwins, firsts);
    StabilizerChain chain = StabilizerChain.of(classes, inOwnOrder(classes), UNLIMITED_STEPS);
    int[] predecessors = ofTwins.predecessors().clone();
    SlicedLoops.forEach(
        firsts.length,
        i ->
            predecessors[firsts[i]] =
                chain.predecessors()[i] < 0 ? -1 : firsts[chain.predecessors()[i]]);
    int[] factors =
        IntStream.concat(
                Arrays.stream(ofTwins.factors()),
                Arrays.stream(chain.orbitSizes()).filter(size -> size > 1))
            .toArray();
    return new SymmetryBreaking(ofTwins.twins(), ofTwins.twinRanks(), predecessors, factors);
  }

  /**
   * Returns the pattern with one vertex for each class of twins. The colours also distinguish
   * classes by their size, and by whether their twins are joined to each other.
   */
  private static ColouredGraph graphOfClasses(
      ColouredGraph pattern, SymmetryBreaking ofTwins, int[] firsts) {
    int[] representative = ofTwins.twins().representative();
    int[] signedSizes = ofTwins.twins().sizes();
    SlicedLoops.forEach(
        pattern.size(),
        u -> {
          if (ofTwins.twinRanks()[u] == 2 && pattern.out().has(u, ofTwins.predecessors()[u])) {
            signedSizes[representative[u]] *= -1;
          }
        });
    ColouredGraph classes = pattern.induced(firsts);
    return new ColouredGraphPair(classes, classes)
        .split(graph -> i -> signedSizes[representative[firsts[i]]])
        .flatMap(ColouredGraphPair::refined)
        .orElseThrow()
        .first();
  }

  /** A component begins wherever all earlier vertices belong to components that have ended. */
  private static MatchingOrder inOwnOrder(ColouredGraph graph) {
    int[] component = WeakComponents.of(graph.out()).ofVertex();
    int[] lastVertex = new int[graph.size()];
    SlicedLoops.forEach(graph.size(), v -> lastVertex[component[v]] = v);
    long[] starts = Bitmaps.empty(graph.size());
    for (int v = 0, openUntil = -1; v < graph.size(); v++) {
      if (v > openUntil) {
        Bitmaps.set(starts, v);
      }
      openUntil = Math.max(openUntil, lastVertex[component[v]]);
    }
    return new MatchingOrder(SlicedLoops.identity(graph.size()), starts);
  }
}
