package dev.troupe.actors.internal.algorithm.bfs;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.bfs.internal.Frontier;
import dev.troupe.bfs.internal.LevelState;
import dev.troupe.bfs.internal.PartitionedBfsState;
import dev.troupe.bfs.internal.PartitionedStep;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Bitmaps;
import dev.troupe.job.internal.BfsSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.bfs.PartitionedStepTask;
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
  private record Part(VertexRange range, BlockId<Adjacency> out, BlockId<Adjacency> in) {}

  /** A larger frontier is sorted by a worker, as that takes milliseconds. */
  private static final int LARGE_FRONTIER = 1 << 15;

  private final RangeReadableGraph graph;
  private final DirectionSwitchRule rule;
  private final int source;
  private final long arcs;
  private final IntArrayList found = new IntArrayList();
  private List<Part> parts = List.of();
  private LevelState level;
  private long examined;

  public PartitionedBfsPlan(BfsSpec job, JobContext context) {
    super(context, job.graph()::arcFingerprint);
    graph = job.graph();
    rule = job.rule();
    source = job.source();
    level = rule.first(graph, job.source());
    arcs = level.edges() + level.unvisitedEdges();
  }

  @Override
  public void begin() {
    compute(4L * graph.vertexCount(), () -> PartitionedBfsState.from(graph, source), this::start);
  }

  private void start(PartitionedBfsState search) {
    parts =
        search.ranges().stream()
            .map(
                range -> new Part(range, publish(range, false), publish(range, graph.isDirected())))
            .toList();
    step(search, new int[] {source});
  }

  private BlockId<Adjacency> publish(VertexRange range, boolean reverse) {
    return context.publishPart(
        contentKey((reverse ? "in " : "out ") + range.from() + " " + range.to()),
        range.bytes(),
        () -> graph.rows(reverse, range.from(), range.to()));
  }

  private void step(PartitionedBfsState search, int[] frontier) {
    context.progress("searching", arcs - level.unvisitedEdges(), arcs);
    if (frontier.length == 0) {
      finish(search.tree());
      return;
    }
    long began = System.nanoTime();
    BlockId<long[]> bitmap =
        level.bottomUp() ? issueBottomUp(search, frontier) : issueTopDown(search, frontier);
    then(
        () -> {
          if (bitmap != null) {
            context.release(bitmap);
          }
          search
              .tree()
              .log()
              .add(level.bottomUp(), level.size(), examined, System.nanoTime() - began);
          Supplier<Frontier> next = () -> Frontier.of(graph, found.toIntArray());
          if (found.size() > LARGE_FRONTIER) {
            compute(4L * found.size(), next, sorted -> descend(search, sorted));
          } else {
            descend(search, next.get());
          }
        });
  }

  private void descend(PartitionedBfsState search, Frontier next) {
    found.clear();
    examined = 0;
    level = rule.next(level, next.vertices().length, next.edges());
    step(search, next.vertices());
  }

  private @Nullable BlockId<long[]> issueTopDown(PartitionedBfsState search, int[] frontier) {
    long[] unvisited = search.unvisited();
    BlockId<long[]> filter =
        level.edges() > (long) unvisited.length * context.workers()
            ? context.publish(unvisited.clone())
            : null;

    int from = 0;
    for (Part part : parts) {
      int place = Arrays.binarySearch(frontier, from, frontier.length, part.range().to());
      int to = place >= 0 ? place : ~place;
      if (from < to) {
        issue(
            search,
            new PartitionedStepTask.TopDown(
                part.range(),
                part.out(),
                graph.vertexCount(),
                Arrays.copyOfRange(frontier, from, to),
                filter));
      }
      from = to;
    }
    return filter;
  }

  private BlockId<long[]> issueBottomUp(PartitionedBfsState search, int[] frontier) {
    BlockId<long[]> bitmap = context.publish(Bitmaps.of(frontier, graph.vertexCount()));
    for (Part part : parts) {
      long[] candidates =
          Arrays.copyOfRange(
              search.unvisited(),
              Bitmaps.words(part.range().from()),
              Bitmaps.words(part.range().to()));
      if (Bitmaps.count(candidates) > 0) {
        issue(
            search, new PartitionedStepTask.BottomUp(part.range(), part.in(), bitmap, candidates));
      }
    }
    return bitmap;
  }

  private void issue(PartitionedBfsState search, PartitionedStepTask task) {
    context.submit(
        task,
        offers -> {
          PartitionedStep.accept(
              offers, search.tree(), level.depth() + 1, search.unvisited(), found);
          examined += offers.examined();
        });
  }
}
