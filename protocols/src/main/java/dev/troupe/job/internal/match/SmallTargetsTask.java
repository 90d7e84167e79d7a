package dev.troupe.job.internal.match;

import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.util.List;

/**
 * Searches some targets one after another, each for a short time.
 *
 * @param wanted the matches after which a target is finished
 * @param budget for each target
 */
public record SmallTargetsTask(
    BlockId<Vf2ppProblem> problem, List<ColouredGraph> targets, long wanted, SearchBudget budget)
    implements Task<List<TargetMatches>> {
  @Override
  public List<TargetMatches> run(Workspace workspace) {
    return TargetMatches.find(workspace.block(problem), targets, wanted, budget);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(problem);
  }
}
