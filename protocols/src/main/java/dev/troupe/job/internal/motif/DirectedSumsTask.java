package dev.troupe.job.internal.motif;

import dev.troupe.internal.ExactSums;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.motif.internal.DirectedSums;
import dev.troupe.motif.internal.RankedGraph;
import java.util.List;

/** Counts the directed subgraphs of one size that belong to a range of vertices. */
public record DirectedSumsTask(BlockId<RankedGraph> graph, int size, int from, int to)
    implements Task<ExactSums.Part> {
  @Override
  public ExactSums.Part run(Workspace workspace) {
    return workspace
        .kernel(graph, DirectedSums.class, ranked -> new DirectedSums(ranked, size))
        .sum(from, to);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
