package dev.troupe.protocol.internal.task.match;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches a branch until its budget is used up, and leaves the rest as one task.
 *
 * @param targetArcs the target's arcs, if the problem is a {@link Vf2ppProblem}
 * @param nextBudget the budget of the task that it leaves
 */
public record SearchBranchTask(
    BlockId<SearchProblem> problem,
    @Nullable BlockId<BidirectionalGraph> targetArcs,
    SearchBranch branch,
    SearchBudget budget,
    SearchBudget nextBudget)
    implements Task<BranchResult> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return targetArcs == null ? List.of(problem) : List.of(problem, targetArcs);
  }

  @Override
  public List<Task<BranchResult>> split() {
    return branch.split().stream()
        .<Task<BranchResult>>map(
            part -> new SearchBranchTask(problem, targetArcs, part, budget, nextBudget))
        .toList();
  }
}
