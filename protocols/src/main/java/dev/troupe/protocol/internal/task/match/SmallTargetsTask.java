package dev.troupe.protocol.internal.task.match;

import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/**
 * Searches some targets one after another, each for a short time.
 *
 * @param wanted the matches after which a target is finished
 * @param budget for each target
 */
public record SmallTargetsTask(
    BlockId<Vf2ppProblem> problem, List<ColouredGraph> targets, long wanted, SearchBudget budget)
    implements Task<TargetMatches> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(problem);
  }
}
