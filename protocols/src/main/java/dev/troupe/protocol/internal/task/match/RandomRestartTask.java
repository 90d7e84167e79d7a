package dev.troupe.protocol.internal.task.match;

import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.domains.RandomRestarts;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.KernelCache;
import java.util.List;

/** One short search of the whole tree in a shuffled order. What it does not reach, it drops. */
public record RandomRestartTask(BlockId<SearchProblem> problem, long attempt, long steps)
    implements Task<BranchResult> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(problem);
  }

  @Override
  public Execution<BranchResult> start(Workspace workspace) {
    return KernelCache.of(workspace, problem)
        .with(
            RandomRestarts.class,
            () -> new RandomRestarts((ForwardCheckingProblem) workspace.block(problem)),
            restarts -> Execution.sliced(restarts.begin(attempt, steps)::advance));
  }
}
