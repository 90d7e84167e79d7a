package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.distance.internal.table.TargetSearch;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.protocol.internal.task.distance.RoutesTask;
import dev.troupe.protocol.internal.task.distance.TableRowsTask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a worker does to find distances in a graph that has no index. */
public final class DistanceWorker {
  private DistanceWorker() {}

  public static Execution<TableRowsTask.Result> tableRows(TableRowsTask task, Workspace workspace) {
    TargetList targets = workspace.block(task.targets());
    return KernelCache.run(
        workspace,
        task.arcs(),
        TargetSearch.class,
        TargetSearch::new,
        search ->
            new TableRowsTask.Result(
                IntStream.of(task.sources())
                    .mapToObj(source -> row(search, source, targets, task))
                    .toList()));
  }

  public static Execution<RoutesTask.Result> routes(RoutesTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.arcs(),
        TargetSearch.class,
        TargetSearch::new,
        search -> routes(search, task));
  }

  private static LengthRow row(
      TargetSearch search, int source, TargetList targets, TableRowsTask task) {
    LengthRow row =
        targets.row(
            source,
            search.from(source, targets.distinct(), task.filter()),
            task.filter(),
            task.scale());
    Coroutine.checkpoint(row.size());
    return task.filter().keepsAll() ? row.withTargets(new int[0]) : row;
  }

  private static RoutesTask.Result routes(TargetSearch search, RoutesTask task) {
    int[] sources = task.sources();
    long[] lengths = new long[sources.length];
    List<int[]> paths = new ArrayList<>();
    for (int from = 0, to = 0; from < sources.length; from = to) {
      while (to < sources.length && sources[to] == sources[from]) {
        to++;
      }
      search.from(
          sources[from],
          Arrays.stream(task.targets(), from, to).sorted().distinct().toArray(),
          TargetFilter.ALL);
      for (int pair = from; pair < to; pair++) {
        lengths[pair] = search.lengthTo(task.targets()[pair]);
        if (task.withVertices()) {
          paths.add(search.pathTo(task.targets()[pair]));
          Coroutine.checkpoint(paths.get(pair).length);
        }
      }
    }
    return new RoutesTask.Result(lengths, paths);
  }
}
