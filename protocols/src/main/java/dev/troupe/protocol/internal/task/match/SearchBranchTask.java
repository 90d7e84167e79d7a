package dev.troupe.protocol.internal.task.match;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.KernelCache;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches a branch until its quota is used up, and leaves the rest as one task.
 *
 * @param targetArcs the target's arcs, if the problem is a {@link Vf2ppProblem}
 * @param next the quota of the task that it leaves
 */
public record SearchBranchTask(
    BlockId<SearchProblem> problem,
    @Nullable BlockId<BidirectionalGraph> targetArcs,
    SearchBranch branch,
    SearchBudget quota,
    SearchBudget next)
    implements Task<BranchResult> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return targetArcs == null ? List.of(problem) : List.of(problem, targetArcs);
  }

  @Override
  public Execution<BranchResult> start(Workspace workspace) {
    return KernelCache.of(workspace, problem)
        .with(Backtracker.class, () -> new Backtracker(guide(workspace)), this::explore);
  }

  @Override
  public List<Task<BranchResult>> split() {
    return branch.split().stream()
        .<Task<BranchResult>>map(
            part -> new SearchBranchTask(problem, targetArcs, part, quota, next))
        .toList();
  }

  private Execution<BranchResult> explore(Backtracker search) {
    if (search.hasLongSteps()) {
      return Execution.suspendable(
          () -> {
            search.begin(branch, quota);
            return outcome(search, search.run());
          });
    }
    search.begin(branch, quota);
    return slice -> search.advance(slice).map(finds -> outcome(search, finds));
  }

  private TaskOutcome<BranchResult> outcome(Backtracker search, BranchResult finds) {
    return new TaskOutcome<>(
        finds,
        finds.exhausted()
            ? List.of()
            : List.of(new SearchBranchTask(problem, targetArcs, search.rest(), next, next)));
  }

  private SearchState guide(Workspace workspace) {
    SearchProblem prepared = workspace.block(problem);
    if (prepared instanceof Vf2ppProblem query) {
      return query.newState(workspace.block(requireNonNull(targetArcs)));
    }
    return prepared instanceof ForwardCheckingProblem bitsets
        ? bitsets.newState()
        : ((IsoProblem) prepared).newState();
  }
}
