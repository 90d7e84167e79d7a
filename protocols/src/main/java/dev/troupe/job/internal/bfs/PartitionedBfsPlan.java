package dev.troupe.job.internal.bfs;

import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.BfsScope;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.bfs.internal.Frontier;
import dev.troupe.bfs.internal.LevelState;
import dev.troupe.bfs.internal.PartitionedBfsState;
import dev.troupe.bfs.internal.PartitionedStep;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.ReversedGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.PublishedRanges;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * BFS on a graph that no worker holds whole. The plan owns all per-vertex state; nodes hold
 * immutable ranges, and map a range and a frontier to vertices with parents.
 */
public final class PartitionedBfsPlan extends PhasedPlan<BfsTree> {

  /** A larger frontier is sorted by a worker, as that takes milliseconds. */
  private static final int LARGE_FRONTIER = 1 << 15;

  private final RangeReadableGraph original;

  /** The graph with its arcs in the direction of the search. */
  private final RangeReadableGraph graph;

  private final TaskSizes sizes;
  private final DirectionSwitchRule rule;
  private final BfsScope scope;
  private final long arcs;
  private final boolean reversed;
  private final IntArrayList found = new IntArrayList();
  private List<RangeTask.Range> ranges = List.of();
  private LevelState level;
  private int[] frontier = {};
  private long examined;

  public PartitionedBfsPlan(BfsSpec job, JobContext context, TaskSizes sizes) {
    super(context);
    this.sizes = sizes;
    original = job.graph();
    graph =
        job.isReversed() && job.graph().isDirected() ? new ReversedGraph(job.graph()) : job.graph();
    reversed = graph instanceof ReversedGraph;
    rule = job.rule();
    scope = job.scope();
    level = rule.first(graph, scope.sources());
    arcs = level.edges() + level.unvisitedEdges();
  }

  @Override
  protected Phase<BfsTree> phases() {
    return PublishedRanges.of(context, original, sizes)
        .onFinish(published -> ranges = published.inOrder())
        .then(
            () ->
                context.compute(
                    4L * graph.vertexCount(), () -> PartitionedBfsState.from(graph, scope)))
        .then(search -> sortSources().map(unused -> search))
        .then(
            search ->
                Phase.repeatWhile(
                        () -> scope.goesOnFrom(level), () -> step(search).then(this::nextLevel))
                    .map(unused -> search.tree().endedAt(level)));
  }

  private Phase<?> sortSources() {
    return sorted(scope.sources()::clone, scope.sources().length)
        .onFinish(first -> frontier = first.vertices());
  }

  private Phase<Frontier> sorted(Supplier<int[]> vertices, int count) {
    Supplier<Frontier> sort = () -> Frontier.of(graph, vertices.get());
    return count > LARGE_FRONTIER ? context.compute(4L * count, sort) : Phase.finished(sort.get());
  }

  private Phase<?> step(PartitionedBfsState search) {
    context.progress("searching", arcs - level.unvisitedEdges(), arcs);
    long began = System.nanoTime();
    BlockId<long[]> bitmap = level.bottomUp() ? submitBottomUp(search) : submitTopDown(search);
    return Phase.afterTasks()
        .onFinish(
            unused -> {
              if (bitmap != null) {
                context.release(bitmap);
              }
              search
                  .tree()
                  .log()
                  .add(level.bottomUp(), level.size(), examined, System.nanoTime() - began);
            });
  }

  /** Makes a frontier of the vertices that the step has found. */
  private Phase<Frontier> nextLevel() {
    return sorted(found::toIntArray, found.size())
        .onFinish(
            next -> {
              found.clear();
              examined = 0;
              frontier = next.vertices();
              level = rule.next(level, frontier.length, next.edges());
            });
  }

  private @Nullable BlockId<long[]> submitTopDown(PartitionedBfsState search) {
    long[] unvisited = search.unvisited();
    BlockId<long[]> filter =
        level.edges() > (long) unvisited.length * context.workers()
            ? context.publish(unvisited.clone())
            : null;

    int from = 0;
    for (RangeTask.Range range : ranges) {
      int place = Arrays.binarySearch(frontier, from, frontier.length, range.vertices().to());
      int to = place >= 0 ? place : ~place;
      if (from < to) {
        submit(
            search,
            new PartitionedStepTask.TopDown(
                range,
                reversed ? range.in() : range.out(),
                graph.vertexCount(),
                Arrays.copyOfRange(frontier, from, to),
                filter));
      }
      from = to;
    }
    return filter;
  }

  private BlockId<long[]> submitBottomUp(PartitionedBfsState search) {
    BlockId<long[]> bitmap = context.publish(Bitmaps.of(frontier, graph.vertexCount()));
    for (RangeTask.Range range : ranges) {
      long[] candidates =
          Arrays.copyOfRange(
              search.unvisited(), range.from() / Long.SIZE, Bitmaps.words(range.vertices().to()));
      if (Bitmaps.count(candidates) > 0) {
        submit(
            search,
            new PartitionedStepTask.BottomUp(
                range, reversed ? range.out() : range.in(), bitmap, candidates));
      }
    }
    return bitmap;
  }

  private void submit(PartitionedBfsState search, PartitionedStepTask task) {
    context.submit(
        task,
        candidates -> {
          PartitionedStep.accept(
              candidates, search.tree(), level.depth() + 1, search.unvisited(), found);
          examined += candidates.examined();
        });
  }
}
