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
import dev.troupe.job.internal.BfsSpec;
import dev.troupe.protocol.internal.task.LevelChunk;
import dev.troupe.protocol.internal.task.ThinRun;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** BFS within one JVM: a round per level, in chunks that share the search's arrays. */
final class SharedBfsPlan extends Rounds<BfsTree> {

  /** A chunk with this many arcs per word of the bitmap does better with a copy of its own. */
  private static final int EDGES_PER_COPIED_WORD = 1;

  private static final int CHUNKS_PER_WORKER = 3;
  private static final long MOST_EDGES_PER_CHUNK = 1 << 22;

  private final CsrGraph graph;
  private final SwitchRule rule;
  private final Search search;
  private final long thinEdges;
  private final List<Optional<Harvest>> harvests = new ArrayList<>();
  private Level level;
  private long levelBegan;

  /** The frontier as the last step left it: a list, or else a bitmap. */
  private int @Nullable [] list;

  private long[] bitmap = new long[0];

  SharedBfsPlan(BfsSpec job, Agenda agenda, long thinEdges) {
    super(agenda);
    this.thinEdges = thinEdges;
    graph = CsrGraph.of(job.graph());
    rule = job.rule();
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
      levelBegan = System.nanoTime();
      then(this::endLevel);
      if (level.bottomUp()) {
        issueBottomUp();
      } else {
        issueTopDown();
      }
    }
  }

  private void issueTopDown() {
    int[] frontier = frontierList();
    int depth = level.depth();
    long each = level.edges() / chunks(level.edges()) + 1;
    List<Batches.Batch> chunks =
        Batches.even(frontier.length, i -> graph.outDegree(frontier[i]), each);
    if (each < (long) EDGES_PER_COPIED_WORD * search.unvisited().length) {
      chunks.forEach(
          c -> issue(() -> TopDownStep.listing(search, depth, frontier, c.from(), c.to())));
      return;
    }
    long[] next = markNextInBitmap();
    chunks.forEach(
        c -> issue(() -> TopDownStep.marking(search, depth, frontier, c.from(), c.to(), next)));
    then(
        () -> {
          issueByWords(agenda.workers(), (from, to) -> TopDownStep.settle(search, next, from, to));
          then(this::endLevel);
        });
  }

  private void issueBottomUp() {
    long[] frontier = list == null ? bitmap : Bits.of(list, graph.vertexCount());
    long[] next = markNextInBitmap();
    int depth = level.depth();
    issueByWords(
        chunks(level.unvisitedEdges()),
        (from, to) -> BottomUpStep.run(search, depth, frontier, next, from, to));
  }

  private long[] markNextInBitmap() {
    list = null;
    bitmap = Bits.empty(graph.vertexCount());
    return bitmap;
  }

  private void issueByWords(int chunks, BiFunction<Integer, Integer, Harvest> step) {
    int[] bounds = Adjacency.cut(graph.in().offsets(), chunks);
    for (int i = 0; i < chunks; i++) {
      int fromWord = Bits.words(bounds[i]);
      int toWord = Bits.words(bounds[i + 1]);
      if (fromWord < toWord) {
        issue(() -> step.apply(fromWord, toWord));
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
    if (list == null) {
      list = Bits.toArray(bitmap);
    }
    return list;
  }

  private void endThinRun(ThinLevels.End end) {
    search.tree().log().addAll(end.log());
    level = end.level();
    list = end.frontier();
  }

  private void endLevel() {
    List<Harvest> reported = harvests.stream().flatMap(Optional::stream).toList();
    int size = reported.stream().mapToInt(Harvest::count).sum();
    long edges = reported.stream().mapToLong(Harvest::edges).sum();
    if (reported.size() < harvests.size()) {
      list = search.verticesAt(level.depth() + 1);
      size = list.length;
      edges = Arrays.stream(list).mapToLong(graph::outDegree).sum();
    } else if (list != null) {
      list = concatenate(reported, size);
    }
    harvests.clear();
    search
        .tree()
        .log()
        .add(
            level.bottomUp(),
            level.size(),
            reported.stream().mapToLong(Harvest::examined).sum(),
            System.nanoTime() - levelBegan);
    level = rule.next(level, size, edges);
    begin();
  }

  private static int[] concatenate(List<Harvest> harvests, int size) {
    IntBuffer all = IntBuffer.wrap(new int[size]);
    harvests.forEach(harvest -> all.put(harvest.vertices()));
    return all.array();
  }
}
