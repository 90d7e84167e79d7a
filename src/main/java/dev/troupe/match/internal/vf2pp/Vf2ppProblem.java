package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.TwinClasses;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import java.util.List;
import java.util.Optional;

/**
 * A pattern, ready for plain VF2++ in a target.
 *
 * @param domains by vertex of the pattern; empty if they are not known
 */
public record Vf2ppProblem(
    ColouredGraph pattern,
    int[] targetColours,
    boolean induced,
    List<long[]> domains,
    MatchingOrder order,
    TwinClasses twins)
    implements SearchProblem {
  /**
   * Gives nothing if there is plainly no match. Unless each match is wanted, twins are restricted
   * to ascending images.
   */
  public static Optional<Vf2ppProblem> of(
      CsrGraph patternGraph, CsrGraph targetGraph, boolean induced, boolean eachMatch) {
    if (patternGraph.vertexCount() > targetGraph.vertexCount()
        || patternGraph.edgeCount() > targetGraph.edgeCount()) {
      return Optional.empty();
    }
    InputChecks.require(
        patternGraph.vertexCount() <= Vf2ppState.LARGEST_PATTERN,
        "a pattern may have " + MessageText.vertices(Vf2ppState.LARGEST_PATTERN) + " at most");
    ColouredGraph pattern = ColouredGraph.of(patternGraph, patternGraph);
    ColouredGraph target = ColouredGraph.of(targetGraph, patternGraph);
    int[] supply = new int[pattern.size() + 1];
    SlicedLoops.forEach(target.size(), v -> supply[target.colours()[v] >> 1]++);
    List<long[]> domains =
        InitialDomains.of(pattern, target, induced).map(List::of).orElse(List.of());
    int[] rarity =
        SlicedLoops.map(
            pattern.size(),
            u ->
                domains.isEmpty()
                    ? supply[pattern.colours()[u] >> 1]
                    : Bitmaps.count(domains.get(u)));
    if (SlicedLoops.filter(
                pattern.size(), u -> rarity[u] == 0 || --supply[pattern.colours()[u] >> 1] < 0)
            .length
        > 0) {
      return Optional.empty();
    }
    // A lone vertex fits nearly anywhere, so it must not come before those that can fail.
    SlicedLoops.forEach(
        pattern.size(), u -> rarity[u] = pattern.degree(u) == 0 ? Integer.MAX_VALUE : rarity[u]);
    return Optional.of(
        new Vf2ppProblem(
            pattern,
            target.colours(),
            induced,
            domains,
            MatchingOrder.of(pattern, rarity),
            eachMatch ? TwinClasses.none(pattern.size()) : TwinClasses.of(pattern)));
  }

  public SearchState newState(BidirectionalGraph targetArcs) {
    return new Vf2ppState(this, target(targetArcs));
  }

  public ColouredGraph target(BidirectionalGraph targetArcs) {
    return new ColouredGraph(targetArcs, targetColours);
  }
}
