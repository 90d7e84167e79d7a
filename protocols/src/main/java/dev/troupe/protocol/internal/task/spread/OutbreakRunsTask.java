package dev.troupe.protocol.internal.task.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import dev.troupe.spread.internal.SirSimulation;
import java.util.List;

/** A range of runs of the SIR simulation. */
public record OutbreakRunsTask(
    BlockId<Adjacency> arcs, BlockId<SirSimulation.Setting> setting, int fromRun, int toRun)
    implements Task<SirSimulation.Sums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs, setting);
  }
}
