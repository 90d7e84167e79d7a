package dev.troupe.job.internal.bfs;

import dev.troupe.bfs.internal.StepResult;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Workspace;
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
  public Optional<StepResult> run(Workspace workspace) {
    return Optional.of(step.get()).filter(result -> !retried);
  }

  /** The plan keeps a chunk within a slice, and a step has no checkpoint. */
  @Override
  public long steps() {
    return 0;
  }

  @Override
  public FrontierChunkTask retry() {
    return new FrontierChunkTask(step, true);
  }
}
