package dev.troupe.job.internal.motif;

import dev.troupe.internal.ExactSums;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.motif.internal.TriangleCounts;
import dev.troupe.motif.internal.UndirectedSums;
import java.util.List;

/**
 * Adds up the terms of the formulas for undirected motifs over a range of vertices.
 *
 * @param terms those that are wanted, as bits
 */
public record UndirectedSumsTask(
    BlockId<RankedGraph> graph, BlockId<TriangleCounts> triangles, long terms, int from, int to)
    implements Task<ExactSums.Part> {
  @Override
  public ExactSums.Part run(Workspace workspace) {
    return workspace
        .kernel(
            triangles,
            UndirectedSums.class,
            counts -> new UndirectedSums(workspace.block(graph), counts, terms))
        .sum(from, to);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph, triangles);
  }
}
