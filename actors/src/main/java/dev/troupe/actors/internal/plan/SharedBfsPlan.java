package dev.troupe.actors.internal.plan;

import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.BottomUpStep;
import dev.troupe.bfs.internal.Harvest;
import dev.troupe.bfs.internal.Level;
import dev.troupe.bfs.internal.Search;
import dev.troupe.bfs.internal.SwitchRule;
import dev.troupe.bfs.internal.ThinLevels;
import dev.troupe.bfs.internal.TopDownStep;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bits;
import dev.troupe.job.BreadthFirst;
import dev.troupe.protocol.internal.task.LevelChunk;
import dev.troupe.protocol.internal.task.ThinRun;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** BFS within one JVM: a round per level, in chunks that share the search's arrays. */
final class SharedBfsPlan extends Rounds<BfsTree> {
  /** Below this many arcs, a level ends sooner than a second worker wakes. */
  static final long THIN_EDGES = 1 << 15;

  private static final int CHUNKS_PER_WORKER = 4;
  private static final long MOST_EDGES_PER_CHUNK = 1 << 22;

  private final CsrGraph graph;
  private final SwitchRule rule;
  private final Search search;
  private final long thinEdges;
  private final List<Optional<Harvest>> harvests = new ArrayList<>();
  private Level level;

  /** The frontier as the last step left it: a list, or else a bitmap. */
  private int @Nullable [] list;

  private long[] bitmap = new long[0];

  SharedBfsPlan(BreadthFirst job, Agenda agenda, long thinEdges) {
    super(agenda);
    this.thinEdges = thinEdges;
    graph = CsrGraph.of(job.graph());
    rule = new SwitchRule(job.direction(), job.alpha(), job.beta(), graph.vertexCount());
    search = Search.from(graph, job.source());
    level = rule.first(graph, job.source());
    list = new int[] {job.source()};
  }

  @Override
  void begin() {
    agenda.progress(
        "searching", graph.out().arcCount() - level.unvisitedEdges(), graph.out().arcCount());
    if (level.size() == 0) {
      finish(search.tree());
    } else if (ThinLevels.isThin(level, thinEdges)) {
      agenda.issue(
          new ThinRun(search, rule, thinEdges, level, frontierList(), false), this::endThinRun);
      then(this::begin);
    } else {
      long began = System.nanoTime();
      if (level.bottomUp()) {
        issueBottomUp();
      } else {
        issueTopDown();
      }
      then(() -> endLevel(began));
    }
  }

  private void issueTopDown() {
    int[] frontier = frontierList();
    int depth = level.depth();
    long each = level.edges() / chunks(level.edges()) + 1;
    for (Batches.Batch chunk :
        Batches.even(frontier.length, i -> graph.outDegree(frontier[i]), each)) {
      issue(() -> TopDownStep.run(search, depth, frontier, chunk.from(), chunk.to()));
    }
  }

  private void issueBottomUp() {
    long[] frontier = list == null ? bitmap : Bits.of(list, graph.vertexCount());
    long[] next = Bits.empty(graph.vertexCount());
    bitmap = next;
    int depth = level.depth();
    int[] bounds = Adjacency.cut(graph.in().offsets(), chunks(level.unvisitedEdges()));
    for (int i = 0; i + 1 < bounds.length; i++) {
      int fromWord = Bits.words(bounds[i]);
      int toWord = Bits.words(bounds[i + 1]);
      if (fromWord < toWord) {
        issue(() -> BottomUpStep.run(search, depth, frontier, next, fromWord, toWord));
      }
    }
  }

  private void issue(Supplier<Harvest> step) {
    agenda.issue(new LevelChunk(step, false), harvests::add);
  }

  private int chunks(long edges) {
    long forBalance =
        Math.min((long) CHUNKS_PER_WORKER * agenda.workers(), 2 * edges / thinEdges + 1);
    return (int) Math.max(forBalance, edges / MOST_EDGES_PER_CHUNK);
  }

  private int[] frontierList() {
    return list == null ? Bits.toArray(bitmap) : list;
  }

  private void endThinRun(ThinLevels.End end) {
    search.tree().log().addAll(end.log());
    level = end.level();
    list = end.frontier();
  }

  private void endLevel(long began) {
    List<Harvest> reported = harvests.stream().flatMap(Optional::stream).toList();
    int size = reported.stream().mapToInt(Harvest::count).sum();
    long edges = reported.stream().mapToLong(Harvest::edges).sum();
    if (reported.size() < harvests.size()) {
      list = search.verticesAt(level.depth() + 1);
      size = list.length;
      edges = Arrays.stream(list).mapToLong(graph::outDegree).sum();
    } else {
      list = level.bottomUp() ? null : concatenate(reported, size);
    }
    harvests.clear();
    search
        .tree()
        .log()
        .add(
            level.bottomUp(),
            level.size(),
            reported.stream().mapToLong(Harvest::examined).sum(),
            System.nanoTime() - began);
    level = rule.next(level, size, edges);
    begin();
  }

  private static int[] concatenate(List<Harvest> harvests, int size) {
    IntBuffer all = IntBuffer.wrap(new int[size]);
    harvests.forEach(harvest -> all.put(harvest.vertices()));
    return all.array();
  }
}
