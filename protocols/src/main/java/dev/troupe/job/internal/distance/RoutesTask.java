package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetSearch;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The shortest paths between some pairs, which are sorted by their sources. */
public record RoutesTask(
    BlockId<ArcLengths> arcs, int[] sources, int[] targets, boolean withVertices)
    implements Task<RoutesTask.Result> {
  /** A length for each pair, and a path for each if those were asked for. */
  public record Result(long[] lengths, List<int[]> paths) {}

  @Override
  public Result run(Workspace workspace) {
    TargetSearch search = workspace.kernel(arcs, TargetSearch.class, TargetSearch::new);
    long[] lengths = new long[sources.length];
    List<int[]> paths = new ArrayList<>();
    for (int from = 0, to = 0; from < sources.length; from = to) {
      while (to < sources.length && sources[to] == sources[from]) {
        to++;
      }
      search.from(
          sources[from],
          Arrays.stream(targets, from, to).sorted().distinct().toArray(),
          TargetFilter.ALL);
      for (int pair = from; pair < to; pair++) {
        lengths[pair] = search.lengthTo(targets[pair]);
        if (withVertices) {
          paths.add(search.pathTo(targets[pair]));
          Coroutine.checkpoint(paths.get(pair).length);
        }
      }
    }
    return new Result(lengths, paths);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(arcs);
  }
}
