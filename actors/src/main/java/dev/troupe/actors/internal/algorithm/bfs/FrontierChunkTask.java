package dev.troupe.actors.internal.algorithm.bfs;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.bfs.internal.StepResult;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One chunk of a BFS step on shared arrays. A second attempt visits what the first did not, but
 * cannot know what the first found. So it reports nothing, and the plan reads the frontier from the
 * tree.
 */
public record FrontierChunkTask(Supplier<StepResult> step, boolean retried)
    implements LocalTask<Optional<StepResult>> {
  @Override
  public Execution<Optional<StepResult>> start(Workspace workspace) {
    return Execution.atOnce(() -> Optional.of(step.get()).filter(result -> !retried));
  }

  @Override
  public FrontierChunkTask retry() {
    return new FrontierChunkTask(step, true);
  }
}
