package dev.troupe.protocol.internal.task;

import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Workspace;
import java.util.function.Function;

/**
 * Work on a job's own state that needs working memory or many slices. A second attempt starts
 * afresh.
 */
public record SlicedTask<R>(Function<Workspace, Execution<R>> begin) implements LocalTask<R> {
  @Override
  public Execution<R> start(Workspace workspace) {
    return begin.apply(workspace);
  }
}
