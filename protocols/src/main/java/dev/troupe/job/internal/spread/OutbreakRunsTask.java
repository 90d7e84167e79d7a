package dev.troupe.job.internal.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.spread.internal.SirSimulation;
import java.util.List;

/** A range of runs of the SIR simulation. */
public record OutbreakRunsTask(
    BlockId<Adjacency> arcs, BlockId<SirSimulation.Setting> setting, int fromRun, int toRun)
    implements Task<SirSimulation.Sums> {
  @Override
  public SirSimulation.Sums run(Workspace workspace) {
    return new SirSimulation(workspace.block(arcs), workspace.block(setting)).run(fromRun, toRun);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs, setting);
  }
}
