package dev.troupe.actors.internal.algorithm.bfs;

import static java.util.Objects.requireNonNull;

import dev.troupe.actors.internal.plan.Batches;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.BottomUpStep;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.bfs.internal.Frontier;
import dev.troupe.bfs.internal.LevelState;
import dev.troupe.bfs.internal.SequentialLevels;
import dev.troupe.bfs.internal.SharedBfsState;
import dev.troupe.bfs.internal.StepResult;
import dev.troupe.bfs.internal.TopDownStep;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.job.internal.BfsSpec;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** BFS within one JVM: a round per level, in chunks that share the search's arrays. */
public final class SharedBfsPlan extends PhasedPlan<BfsTree> {

  /** A chunk with this many arcs per word of the bitmap does better with a copy of its own. */
  private static final int EDGES_PER_COPIED_WORD = 1;

  private static final int CHUNKS_PER_WORKER = 3;
  private static final long MOST_EDGES_PER_CHUNK = 1 << 22;

  /** A larger frontier is cut into chunks by a worker, as that takes milliseconds. */
  private static final int LARGE_FRONTIER = 1 << 18;

  private final CsrGraph graph;
  private final DirectionSwitchRule rule;
  private final int source;
  private final long thinEdges;
  private final List<Optional<StepResult>> harvests = new ArrayList<>();
  private @Nullable SharedBfsState started;
  private LevelState level;
  private long levelBegan;

  /** The frontier as the last step left it: a list, or else a bitmap. */
  private int @Nullable [] list;

  private long[] bitmap = new long[0];

  public SharedBfsPlan(BfsSpec job, JobContext context, long thinEdges) {
    super(context);
    this.thinEdges = thinEdges;
    graph = CsrGraph.of(job.graph());
    rule = job.rule();
    source = job.source();
    level = rule.first(graph, job.source());
    list = new int[] {job.source()};
  }

  @Override
  public void begin() {
    if (SharedBfsState.startsQuickly(graph)) {
      start(SharedBfsState.from(graph, source));
    } else {
      compute(() -> SharedBfsState.from(graph, source), this::start);
    }
  }

  private void start(SharedBfsState search) {
    started = search;
    step();
  }

  private SharedBfsState search() {
    return requireNonNull(started);
  }

  private void step() {
    SharedBfsState search = search();
    context.progress(
        "searching", graph.out().arcCount() - level.unvisitedEdges(), graph.out().arcCount());
    if (level.size() == 0) {
      finish(search.tree());
    } else if (level.bottomUp() && !search.isReadyForBottomUp()) {
      compute(search::prepareBottomUp, prepared -> step());
    } else if (SequentialLevels.isSmall(level, thinEdges)) {
      context.submit(
          new SequentialLevelsTask(search, rule, thinEdges, level, frontierList(), false),
          this::endThinRun);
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
    SharedBfsState search = search();
    int[] frontier = frontierList();
    int depth = level.depth();
    if (each < (long) EDGES_PER_COPIED_WORD * search.unvisited().length) {
      chunks.forEach(
          c -> issue(() -> TopDownStep.intoList(search, depth, frontier, c.from(), c.to())));
      then(this::endLevel);
      return;
    }
    long[] next = markNextInBitmap();
    chunks.forEach(
        c -> issue(() -> TopDownStep.intoBitmap(search, depth, frontier, c.from(), c.to(), next)));
    then(
        () -> {
          issueByWords(
              context.workers(), (from, to) -> TopDownStep.markVisited(search, next, from, to));
          then(this::endLevel);
        });
  }

  private void issueBottomUp() {
    SharedBfsState search = search();
    long[] frontier = list == null ? bitmap : Bitmaps.of(list, graph.vertexCount());
    long[] next = markNextInBitmap();
    int depth = level.depth();
    issueByWords(
        chunks(level.unvisitedEdges()),
        (from, to) -> BottomUpStep.run(search, depth, frontier, next, from, to));
    then(this::endLevel);
  }

  private long[] markNextInBitmap() {
    list = null;
    bitmap = Bitmaps.empty(graph.vertexCount());
    return bitmap;
  }

  private void issueByWords(int chunks, BiFunction<Integer, Integer, StepResult> step) {
    int[] bounds = Adjacency.cut(graph.in().offsets(), chunks);
    for (int i = 0; i < chunks; i++) {
      int fromWord = Bitmaps.words(bounds[i]);
      int toWord = Bitmaps.words(bounds[i + 1]);
      if (fromWord < toWord) {
        issue(() -> step.apply(fromWord, toWord));
      }
    }
  }

  private void issue(Supplier<StepResult> step) {
    context.submit(new FrontierChunkTask(step, false), harvests::add);
  }

  private int chunks(long edges) {
    long forBalance =
        Math.min((long) CHUNKS_PER_WORKER * context.workers(), 2 * edges / thinEdges + 1);
    return (int) Math.max(forBalance, edges / MOST_EDGES_PER_CHUNK);
  }

  private int[] frontierList() {
    if (list == null) {
      list = Bitmaps.toArray(bitmap);
    }
    return list;
  }

  private void endThinRun(SequentialLevels.End end) {
    search().tree().log().addAll(end.log());
    level = end.level();
    list = end.frontier();
  }

  private void endLevel() {
    List<StepResult> reported = harvests.stream().flatMap(Optional::stream).toList();
    boolean complete = reported.size() == harvests.size();
    harvests.clear();
    SharedBfsState search = search();
    search
        .tree()
        .log()
        .add(
            level.bottomUp(),
            level.size(),
            reported.stream().mapToLong(StepResult::examined).sum(),
            System.nanoTime() - levelBegan);
    if (complete) {
      int size = reported.stream().mapToInt(StepResult::count).sum();
      if (list != null) {
        list = concatenate(reported, size);
      }
      level = rule.next(level, size, reported.stream().mapToLong(StepResult::edges).sum());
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

  private static int[] concatenate(List<StepResult> harvests, int size) {
    IntBuffer all = IntBuffer.wrap(new int[size]);
    harvests.forEach(harvest -> all.put(harvest.vertices()));
    return all.array();
  }
}
