package dev.troupe.actors.internal.algorithm.bfs;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.bfs.internal.LevelState;
import dev.troupe.bfs.internal.SequentialLevels;
import dev.troupe.bfs.internal.SharedBfsState;
import java.util.Optional;

/**
 * Small BFS levels, for one slice. No other task runs beside it, so a second attempt can undo the
 * first.
 */
public record SequentialLevelsTask(
    SharedBfsState search,
    DirectionSwitchRule rule,
    long mostEdges,
    LevelState level,
    int[] frontier,
    boolean retried)
    implements LocalTask<SequentialLevels.End> {
  @Override
  public Execution<SequentialLevels.End> start(Workspace workspace) {
    if (retried) {
      search.unvisitBelow(level.depth());
    }
    SequentialLevels levels = new SequentialLevels(search, rule, mostEdges, level, frontier);
    return Execution.sliced(slice -> Optional.of(levels.run(slice)));
  }

  @Override
  public SequentialLevelsTask retry() {
    return new SequentialLevelsTask(search, rule, mostEdges, level, frontier, true);
  }
}
