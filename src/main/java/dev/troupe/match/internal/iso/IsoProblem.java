package dev.troupe.match.internal.iso;

import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.MatchingOrder;

/**
 * Two graphs whose colours are already refined, and an order of the first.
 *
 * @param orbitSizes for the first few levels, or for none: what the first graph's {@link
 *     StabilizerChain} has found
 */
public record IsoProblem(
    ColouredGraph first, ColouredGraph second, MatchingOrder order, int[] orbitSizes)
    implements SearchProblem {
  /** Orders only the vertices that share their colour with another. */
  static IsoProblem of(ColouredGraphPair pair) {
    int[] sizes = pair.colourSizes();
    int[] colours = pair.first().colours();
    int[] open = SlicedLoops.filter(colours.length, v -> sizes[colours[v]] > 1);
    MatchingOrder order =
        MatchingOrder.of(
            pair.first().induced(open), SlicedLoops.map(open.length, i -> sizes[colours[open[i]]]));
    return new IsoProblem(
        pair.first(),
        pair.second(),
        new MatchingOrder(
            SlicedLoops.map(open.length, i -> open[order.vertices()[i]]), order.componentStarts()),
        new int[0]);
  }

  /** The search for the inverse map. */
  public IsoProblem swapped() {
    return of(new ColouredGraphPair(second, first));
  }

  public IsoProblem prunedBy(StabilizerChain chain) {
    return new IsoProblem(first, second, order, chain.orbitSizes());
  }

  public SearchState newState() {
    return new IndividualizationRefinement(this);
  }
}
