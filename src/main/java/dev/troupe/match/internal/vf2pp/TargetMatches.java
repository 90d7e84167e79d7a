package dev.troupe.match.internal.vf2pp;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a short search has found in one small target.
 *
 * @param target the target's index among those that were searched together
 * @param count the matches that were listed or counted, or {@link #UNFINISHED}
 * @param images those of the listed matches, one after another
 * @param perVertex how many of the counted matches hold each vertex, if that was asked for
 */
public record TargetMatches(int target, long count, int[] images, long[] perVertex) {

  /** The target has too many matches, or takes too long, and needs a longer search. */
  public static final int UNFINISHED = -1;

  private static final int[] NO_IMAGES = {};
  private static final long[] NO_COUNTS = {};

  /**
   * Searches each target within the budget for one, until it has {@code wanted} matches. Those that
   * have none are left out of the result.
   */
  public static List<TargetMatches> find(
      Vf2ppProblem problem, List<ColouredGraph> targets, long wanted, SearchBudget budget) {
    SearchBudget limited =
        new SearchBudget(
            budget.steps(), (int) Math.min(wanted, budget.matches()), budget.perVertex());
    List<TargetMatches> found = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      Optional<SearchState> state = problem.in(targets.get(i));
      Coroutine.checkpoint(256L + targets.get(i).size());
      if (state.isPresent()) {
        BranchResult result = new Backtracker(state.get()).run(SearchBranch.WHOLE, limited);
        found.add(of(i, result, wanted, budget.perVertex() ? targets.get(i).size() : 0));
        Coroutine.checkpoint(result.steps() % WorkMeter.STEPS_PER_CHECKPOINT);
      }
    }
    return found.stream().filter(matches -> matches.count() != 0).toList();
  }

  public static TargetMatches unfinished(int target) {
    return new TargetMatches(target, UNFINISHED, NO_IMAGES, NO_COUNTS);
  }

  private static TargetMatches of(
      int target, BranchResult result, long wanted, int countedVertices) {
    MatchCounter counter = new MatchCounter(countedVertices > 0);
    counter.add(result.counted());
    counter.add(result.count());
    if (counter.total().bitLength() >= Long.SIZE
        || !(result.exhausted() || counter.total().longValue() >= wanted)) {
      return unfinished(target);
    }
    return new TargetMatches(
        target,
        counter.total().longValue(),
        result.count() == 0 ? NO_IMAGES : result.images(),
        countedVertices == 0
            ? NO_COUNTS
            : IntStream.range(0, countedVertices)
                .mapToLong(v -> counter.at(v).longValue())
                .toArray());
  }
}
