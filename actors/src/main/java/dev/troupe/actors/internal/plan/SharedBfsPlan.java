package dev.troupe.actors.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.BottomUpStep;
import dev.troupe.bfs.internal.Frontier;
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

  /** A larger frontier is cut into chunks by a worker, as that takes milliseconds. */
  private static final int LARGE_FRONTIER = 1 << 18;

  private final CsrGraph graph;
  private final SwitchRule rule;
  private final int source;
  private final long thinEdges;
  private final List<Optional<Harvest>> harvests = new ArrayList<>();
  private @Nullable Search started;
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
    source = job.source();
    level = rule.first(graph, job.source());
    list = new int[] {job.source()};
  }

  @Override
  void begin() {
    if (Search.startsQuickly(graph)) {
      start(Search.from(graph, source));
    } else {
      compute(() -> Search.from(graph, source), this::start);
    }
  }

  private void start(Search search) {
    started = search;
    step();
  }

  private Search search() {
    return requireNonNull(started);
  }

  private void step() {
    Search search = search();
    agenda.progress(
        "searching", graph.out().arcCount() - level.unvisitedEdges(), graph.out().arcCount());
    if (level.size() == 0) {
      finish(search.tree());
    } else if (level.bottomUp() && !search.isReadyForBottomUp()) {
      compute(search::prepareBottomUp, prepared -> step());
    } else if (ThinLevels.isThin(level, thinEdges)) {
      agenda.issue(
          new ThinRun(search, rule, thinEdges, level, frontierList(), false), this::endThinRun);
      then(this::step);
    } else {
      levelBegan = System.nanoTime();
      if (level.bottomUp()) {
        issueBottomUp();
      } else {
        cutFrontier();
      }
    }
  }

  private void cutFrontier() {
    long each = level.edges() / chunks(level.edges()) + 1;
    int[] frontier = frontierList();
    Supplier<List<Batches.Batch>> cut =
        () -> Batches.even(frontier.length, i -> graph.outDegree(frontier[i]), each);
    if (level.size() > LARGE_FRONTIER) {
      compute(level.size(), cut, chunks -> issueTopDown(chunks, each));
    } else {
      issueTopDown(cut.get(), each);
    }
  }

  private void issueTopDown(List<Batches.Batch> chunks, long each) {
    Search search = search();
    int[] frontier = frontierList();
    int depth = level.depth();
    if (each < (long) EDGES_PER_COPIED_WORD * search.unvisited().length) {
      chunks.forEach(
          c -> issue(() -> TopDownStep.listing(search, depth, frontier, c.from(), c.to())));
      then(this::endLevel);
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
    Search search = search();
    long[] frontier = list == null ? bitmap : Bits.of(list, graph.vertexCount());
    long[] next = markNextInBitmap();
    int depth = level.depth();
    issueByWords(
        chunks(level.unvisitedEdges()),
        (from, to) -> BottomUpStep.run(search, depth, frontier, next, from, to));
    then(this::endLevel);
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
    search().tree().log().addAll(end.log());
    level = end.level();
    list = end.frontier();
  }

  private void endLevel() {
    List<Harvest> reported = harvests.stream().flatMap(Optional::stream).toList();
    boolean complete = reported.size() == harvests.size();
    harvests.clear();
    Search search = search();
    search
        .tree()
        .log()
        .add(
            level.bottomUp(),
            level.size(),
            reported.stream().mapToLong(Harvest::examined).sum(),
            System.nanoTime() - levelBegan);
    if (complete) {
      int size = reported.stream().mapToInt(Harvest::count).sum();
      if (list != null) {
        list = concatenate(reported, size);
      }
      level = rule.next(level, size, reported.stream().mapToLong(Harvest::edges).sum());
      step();
    } else {
      int depth = level.depth() + 1;
      compute(
          graph.vertexCount(),
          () -> Frontier.of(graph, search.verticesAt(depth)),
          frontier -> {
            list = frontier.vertices();
            level = rule.next(level, frontier.vertices().length, frontier.edges());
            step();
          });
    }
  }

  private static int[] concatenate(List<Harvest> harvests, int size) {
    IntBuffer all = IntBuffer.wrap(new int[size]);
    harvests.forEach(harvest -> all.put(harvest.vertices()));
    return all.array();
  }
}
