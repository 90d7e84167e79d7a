package dev.troupe.match.internal.iso;

import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.MatchingOrder;

/** Two graphs whose colours are already refined, and an order of the first. */
public record IsoProblem(ColouredGraph first, ColouredGraph second, MatchingOrder order)
    implements SearchProblem {
  public SearchState newState() {
    return new IndividualizationRefinement(this);
  }
}
