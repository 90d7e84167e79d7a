package dev.troupe.protocol.internal.task.distance;

import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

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
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs, targets);
  }
}
