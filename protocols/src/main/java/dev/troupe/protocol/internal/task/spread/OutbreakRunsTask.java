package dev.troupe.protocol.internal.task.spread;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** A range of runs of the SIR simulation. */
public record OutbreakRunsTask(
    BlockId<Adjacency> arcs,
    boolean directed,
    BlockId<int[]> seeds,
    double beta,
    long randomSeed,
    int fromRun,
    int toRun)
    implements Task<long[]> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs, seeds);
  }
}
