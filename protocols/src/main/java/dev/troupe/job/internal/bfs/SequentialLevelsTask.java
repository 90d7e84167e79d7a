package dev.troupe.job.internal.bfs;

import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.bfs.internal.LevelState;
import dev.troupe.bfs.internal.SequentialLevels;
import dev.troupe.bfs.internal.SharedBfsState;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Workspace;

/**
 * Small BFS levels, for some milliseconds. No other task runs beside it, so a second attempt can
 * undo the first.
 */
public record SequentialLevelsTask(
    SharedBfsState search,
    DirectionSwitchRule rule,
    long mostEdges,
    LevelState level,
    int[] frontier,
    boolean retried)
    implements LocalTask<SequentialLevels.End> {
  private static final long STEPS = 1 << 21;

  @Override
  public SequentialLevels.End run(Workspace workspace) {
    if (retried) {
      search.unvisitBelow(level.depth());
    }
    return new SequentialLevels(search, rule, mostEdges, level, frontier).run(STEPS);
  }

  @Override
  public long steps() {
    return STEPS;
  }

  @Override
  public SequentialLevelsTask retry() {
    return new SequentialLevelsTask(search, rule, mostEdges, level, frontier, true);
  }
}
