package dev.troupe.job.internal.components;

import dev.troupe.components.internal.SpanningForest;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/**
 * Finds the edges of one range that join components, as pairs of ends. It leaves out those that its
 * worker's earlier tasks have made needless.
 *
 * @param standsAlone whether it ignores those tasks. A second attempt does, or two lost results
 *     could each rely on the other
 */
public record ForestTask(Range range, int vertexCount, boolean standsAlone)
    implements RangeTask<int[]> {

  @Override
  public int[] run(Workspace workspace) {
    SpanningForest forest =
        standsAlone
            ? new SpanningForest(vertexCount)
            : workspace.scratch(SpanningForest.class, () -> new SpanningForest(vertexCount));
    return forest.add(workspace.block(range.out()).rows(), range.from());
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(range.out());
  }

  @Override
  public Task<int[]> retry() {
    return new ForestTask(range, vertexCount, true);
  }
}
