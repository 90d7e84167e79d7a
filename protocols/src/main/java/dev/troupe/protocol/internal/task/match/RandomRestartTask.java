package dev.troupe.protocol.internal.task.match;

import dev.troupe.match.internal.search.BranchResult;
import dev.troupe.match.internal.search.SearchProblem;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** One short search of the whole tree in a shuffled order. What it does not reach, it drops. */
public record RandomRestartTask(BlockId<SearchProblem> problem, long attempt, long steps)
    implements Task<BranchResult> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(problem);
  }
}
