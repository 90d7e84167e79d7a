package dev.troupe.actors.internal.algorithm.match;

import static java.util.Objects.requireNonNull;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.match.internal.count.CountingProblem;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.domains.RandomRestarts;
import dev.troupe.match.internal.iso.IsoProblem;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.TargetMatches;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.task.match.RandomRestartTask;
import dev.troupe.protocol.internal.task.match.SearchBranchTask;
import dev.troupe.protocol.internal.task.match.SmallTargetsTask;
import java.util.List;

/** What a worker does for a branch of a search, a restart, or a batch of small targets. */
public final class Vf2ppWorker {

  private Vf2ppWorker() {}

  /**
   * Searches until the task's budget is used up, and leaves the rest of the branch as a new task.
   */
  public static Execution<BranchResult> searchBranch(SearchBranchTask task, Workspace workspace) {
    return KernelCache.of(workspace, task.problem())
        .with(
            Backtracker.class,
            () -> new Backtracker(newState(task, workspace)),
            search -> run(search, task));
  }

  public static Execution<BranchResult> restart(RandomRestartTask task, Workspace workspace) {
    return KernelCache.of(workspace, task.problem())
        .with(
            RandomRestarts.class,
            () -> new RandomRestarts((ForwardCheckingProblem) workspace.block(task.problem())),
            restarts -> Execution.sliced(restarts.begin(task.attempt(), task.steps())::advance));
  }

  public static Execution<TargetMatches> searchTargets(SmallTargetsTask task, Workspace workspace) {
    return Execution.suspendable(
        () ->
            TaskOutcome.of(
                TargetMatches.find(
                    workspace.block(task.problem()),
                    task.targets(),
                    task.wanted(),
                    task.budget())));
  }

  private static Execution<BranchResult> run(Backtracker search, SearchBranchTask task) {
    if (search.hasLongSteps()) {
      return Execution.suspendable(
          () -> {
            search.begin(task.branch(), task.budget());
            return outcome(search, task, search.run());
          });
    }
    search.begin(task.branch(), task.budget());
    return slice -> search.advance(slice).map(result -> outcome(search, task, result));
  }

  private static TaskOutcome<BranchResult> outcome(
      Backtracker search, SearchBranchTask task, BranchResult result) {
    return new TaskOutcome<>(
        result,
        result.exhausted()
            ? List.of()
            : List.of(
                new SearchBranchTask(
                    task.problem(),
                    task.targetArcs(),
                    search.rest(),
                    task.nextBudget(),
                    task.nextBudget())));
  }

  private static SearchState newState(SearchBranchTask task, Workspace workspace) {
    SearchProblem problem = workspace.block(task.problem());
    if (problem instanceof Vf2ppProblem plain) {
      return plain.newState(workspace.block(requireNonNull(task.targetArcs())));
    }
    if (problem instanceof CountingProblem counting) {
      return counting.newState();
    }
    return problem instanceof ForwardCheckingProblem withDomains
        ? withDomains.newState()
        : ((IsoProblem) problem).newState();
  }
}
