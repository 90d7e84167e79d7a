package dev.troupe.job.internal.match;

import dev.troupe.job.internal.task.AlsoSends;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.domains.RandomRestarts;
import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchProblem;
import java.util.List;

/** One short search of the whole tree in a shuffled order. What it does not reach, it drops. */
@AlsoSends(ForwardCheckingProblem.class)
public record RandomRestartTask(BlockId<SearchProblem> problem, long attempt, long budget)
    implements Task<BranchResult> {
  @Override
  public BranchResult run(Workspace workspace) {
    return workspace
        .kernel(
            problem,
            RandomRestarts.class,
            given -> new RandomRestarts((ForwardCheckingProblem) given))
        .search(attempt, budget);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(problem);
  }
}
