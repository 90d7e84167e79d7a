package dev.troupe.job.internal.motif;

import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.motif.internal.TriangleCounts;
import java.util.List;

/** Counts the triangles on the arcs of a range of vertices. */
public record TriangleCountsTask(BlockId<RankedGraph> graph, int from, int to)
    implements Task<int[]> {
  @Override
  public int[] run(Workspace workspace) {
    return workspace
        .kernel(graph, TriangleCounts.Counter.class, TriangleCounts.Counter::new)
        .count(from, to);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
