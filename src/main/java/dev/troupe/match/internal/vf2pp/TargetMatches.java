package dev.troupe.match.internal.vf2pp;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchState;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What short searches have found in some small targets.
 *
 * @param counts by target: the matches listed, or {@link #UNFINISHED}
 * @param images those of all matches, one after another
 */
public record TargetMatches(int[] counts, int[] images) {
  /** The target has too many matches, or takes too long, and needs a search of its own. */
  public static final int UNFINISHED = -1;

  /** Lists up to {@code wanted} matches in each target, within the budget for one. */
  public static TargetMatches find(
      Vf2ppProblem problem, List<ColouredGraph> targets, long wanted, SearchBudget budget) {
    int[] counts = new int[targets.size()];
    IntArrayList images = new IntArrayList();
    for (int i = 0; i < counts.length; i++) {
      Optional<SearchState> state = problem.in(targets.get(i));
      Coroutine.checkpoint(256L + targets.get(i).size());
      if (state.isPresent()) {
        Backtracker search = new Backtracker(state.get());
        search.begin(
            SearchBranch.WHOLE,
            new SearchBudget(budget.steps(), (int) Math.min(wanted, budget.matches())));
        BranchResult result = search.run();
        counts[i] =
            result.exhausted() || result.count() == wanted ? (int) result.count() : UNFINISHED;
        images.addElements(
            images.size(),
            result.images(),
            0,
            counts[i] == UNFINISHED ? 0 : result.images().length);
        Coroutine.checkpoint(result.steps() % WorkMeter.STEPS_PER_CHECKPOINT);
      }
    }
    return new TargetMatches(counts, images.toIntArray());
  }
}
