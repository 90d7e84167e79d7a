package dev.troupe.protocol.internal.task;

import dev.troupe.match.internal.BitsetProblem;
import dev.troupe.match.internal.Finds;
import dev.troupe.match.internal.Problem;
import dev.troupe.match.internal.Restarts;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;

/** One short search of the whole tree in a shuffled order. What it does not reach, it drops. */
public record Probe(BlockId<Problem> problem, long attempt, long steps) implements Task<Finds> {
  @Override
  public List<BlockId<?>> needs() {
    return List.of(problem);
  }

  @Override
  public Execution<Finds> start(Workspace workspace) {
    return Kernels.of(workspace, problem)
        .with(
            Restarts.class,
            () -> new Restarts((BitsetProblem) workspace.block(problem)),
            restarts -> Execution.sliced(restarts.begin(attempt, steps)::advance));
  }
}
