package dev.troupe.protocol.internal.task;

import dev.troupe.bfs.internal.Level;
import dev.troupe.bfs.internal.Search;
import dev.troupe.bfs.internal.SwitchRule;
import dev.troupe.bfs.internal.ThinLevels;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Workspace;
import java.util.Optional;

/** Thin BFS levels, for one slice. It works alone, so a second attempt can undo the first. */
public record ThinRun(
    Search search, SwitchRule rule, long mostEdges, Level level, int[] frontier, boolean retried)
    implements LocalTask<ThinLevels.End> {
  @Override
  public Execution<ThinLevels.End> start(Workspace workspace) {
    if (retried) {
      search.forgetBeyond(level.depth());
    }
    ThinLevels levels = new ThinLevels(search, rule, mostEdges, level, frontier);
    return Execution.sliced(slice -> Optional.of(levels.run(slice)));
  }

  @Override
  public ThinRun retry() {
    return new ThinRun(search, rule, mostEdges, level, frontier, true);
  }
}
