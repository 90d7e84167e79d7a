package dev.troupe.protocol.internal.task.distance;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** The shortest paths between some pairs, which are sorted by their sources. */
public record RoutesTask(
    BlockId<ArcLengths> arcs, int[] sources, int[] targets, boolean withVertices)
    implements Task<RoutesTask.Result> {
  /** A length for each pair, and a path for each if those were asked for. */
  public record Result(long[] lengths, List<int[]> paths) {}

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs);
  }
}
