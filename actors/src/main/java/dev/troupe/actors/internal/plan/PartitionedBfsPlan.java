package dev.troupe.actors.internal.plan;

import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.Level;
import dev.troupe.bfs.internal.RangeStep;
import dev.troupe.bfs.internal.SwitchRule;
import dev.troupe.bfs.internal.Tree;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Ranged;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Bits;
import dev.troupe.job.internal.BfsSpec;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.RangeTask;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * BFS on a graph that no worker holds whole. The plan owns all per-vertex state; nodes hold
 * immutable ranges, and map a range and a frontier to vertices with parents.
 */
final class PartitionedBfsPlan extends Rounds<BfsTree> {
  private record Part(VertexRange range, BlockId<Adjacency> out, BlockId<Adjacency> in) {}

  private final Ranged graph;
  private final SwitchRule rule;
  private final Tree tree;
  private final long[] unvisited;
  private final long arcs;
  private final IntArrayList found = new IntArrayList();
  private List<Part> parts = List.of();
  private Level level;
  private long examined;

  PartitionedBfsPlan(BfsSpec job, Agenda agenda) {
    super(agenda, job.graph()::arcFingerprint);
    graph = job.graph();
    rule = job.rule();
    tree = Tree.rootedAt(graph, job.source());
    unvisited = Bits.empty(graph.vertexCount());
    level = rule.first(graph, job.source());
    arcs = level.edges() + level.unvisitedEdges();
  }

  @Override
  void begin() {
    IntStream.range(0, graph.vertexCount())
        .filter(v -> v != tree.source() && graph.inDegree(v) > 0)
        .forEach(v -> Bits.set(unvisited, v));
    parts =
        VertexRange.cut(graph).stream()
            .map(
                range -> new Part(range, publish(range, false), publish(range, graph.isDirected())))
            .toList();
    step(new int[] {tree.source()});
  }

  private BlockId<Adjacency> publish(VertexRange range, boolean reverse) {
    return agenda.publishPart(
        contentKey((reverse ? "in " : "out ") + range.from() + " " + range.to()),
        range.bytes(),
        () -> graph.rows(reverse, range.from(), range.to()));
  }

  private void step(int[] frontier) {
    agenda.progress("searching", arcs - level.unvisitedEdges(), arcs);
    if (frontier.length == 0) {
      finish(tree);
      return;
    }
    long began = System.nanoTime();
    BlockId<long[]> bitmap = level.bottomUp() ? issueBottomUp(frontier) : issueTopDown(frontier);
    then(
        () -> {
          if (bitmap != null) {
            agenda.retire(bitmap);
          }
          tree.log().add(level.bottomUp(), level.size(), examined, System.nanoTime() - began);
          int[] next = found.toIntArray();
          found.clear();
          examined = 0;
          level =
              rule.next(level, next.length, Arrays.stream(next).mapToLong(graph::outDegree).sum());
          step(next);
        });
  }

  private @Nullable BlockId<long[]> issueTopDown(int[] frontier) {
    BlockId<long[]> filter =
        level.edges() > (long) unvisited.length * agenda.workers()
            ? agenda.publish(unvisited.clone())
            : null;
    IntArrays.unstableSort(frontier);
    int from = 0;
    for (Part part : parts) {
      int place = Arrays.binarySearch(frontier, from, frontier.length, part.range().to());
      int to = place >= 0 ? place : ~place;
      if (from < to) {
        issue(
            new RangeTask.TopDown(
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

  private BlockId<long[]> issueBottomUp(int[] frontier) {
    BlockId<long[]> bitmap = agenda.publish(Bits.of(frontier, graph.vertexCount()));
    for (Part part : parts) {
      long[] candidates =
          Arrays.copyOfRange(
              unvisited, Bits.words(part.range().from()), Bits.words(part.range().to()));
      if (Bits.count(candidates) > 0) {
        issue(new RangeTask.BottomUp(part.range(), part.in(), bitmap, candidates));
      }
    }
    return bitmap;
  }

  private void issue(RangeTask task) {
    agenda.issue(
        task,
        offers -> {
          RangeStep.accept(offers, tree, level.depth() + 1, unvisited, found);
          examined += offers.examined();
        });
  }
}
