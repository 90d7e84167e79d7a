package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.distance.internal.table.TargetSearch;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;
import java.util.stream.IntStream;

/** One search for each of some sources, which gives its row of a table. */
public record TableRowsTask(
    BlockId<ArcLengths> arcs,
    BlockId<TargetList> targets,
    int[] sources,
    TargetFilter filter,
    LengthScale scale)
    implements Task<TableRowsTask.Result> {
  /**
   * A row for each source. A row of all targets leaves out their vertices, which the plan knows.
   */
  public record Result(List<LengthRow> rows) {}

  @Override
  public Result run(Workspace workspace) {
    TargetSearch search = workspace.kernel(arcs, TargetSearch.class, TargetSearch::new);
    TargetList list = workspace.block(targets);
    return new Result(IntStream.of(sources).mapToObj(source -> row(search, source, list)).toList());
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs, targets);
  }

  private LengthRow row(TargetSearch search, int source, TargetList list) {
    LengthRow row = list.row(source, search.from(source, list.distinct(), filter), filter, scale);
    Coroutine.checkpoint(row.size());
    return filter.keepsAll() ? row.withTargets(new int[0]) : row;
  }
}
