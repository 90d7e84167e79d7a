package dev.troupe.job.internal.match;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.task.AlsoSends;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.match.internal.count.CountingProblem;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches a branch until its budget is used up, and leaves the rest as one task.
 *
 * @param targetArcs the target's arcs, if the problem is a {@link Vf2ppProblem}
 * @param nextBudget the budget of the task that it leaves
 */
@AlsoSends({
  Vf2ppProblem.class,
  ForwardCheckingProblem.class,
  IsoProblem.class,
  CountingProblem.class
})
public record SearchBranchTask(
    BlockId<SearchProblem> problem,
    @Nullable BlockId<BidirectionalGraph> targetArcs,
    SearchBranch branch,
    SearchBudget budget,
    SearchBudget nextBudget)
    implements Task<BranchResult> {
  @Override
  public BranchResult run(Workspace workspace) {
    return workspace
        .kernel(problem, Backtracker.class, given -> new Backtracker(newState(given, workspace)))
        .run(branch, budget);
  }

  @Override
  public Optional<Task<BranchResult>> remainder(BranchResult result) {
    return Optional.ofNullable(result.rest())
        .map(rest -> new SearchBranchTask(problem, targetArcs, rest, nextBudget, nextBudget));
  }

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

  private SearchState newState(SearchProblem given, Workspace workspace) {
    if (given instanceof Vf2ppProblem plain) {
      return plain.newState(workspace.block(requireNonNull(targetArcs)));
    }
    if (given instanceof CountingProblem counting) {
      return counting.newState();
    }
    return given instanceof ForwardCheckingProblem withDomains
        ? withDomains.newState()
        : ((IsoProblem) given).newState();
  }
}
