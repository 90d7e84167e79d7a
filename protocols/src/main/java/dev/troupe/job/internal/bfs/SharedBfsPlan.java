package dev.troupe.job.internal.bfs;

import dev.troupe.bfs.BfsTree;
import dev.troupe.bfs.internal.BfsScope;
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
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * BFS within one JVM. The coordinator hands each level's frontier to the workers in chunks, which
 * share the search's arrays.
 */
public final class SharedBfsPlan extends PhasedPlan<BfsTree> {

  /** A chunk with this many arcs per word of the bitmap does better with a copy of its own. */
  private static final int EDGES_PER_COPIED_WORD = 1;

  private static final int CHUNKS_PER_WORKER = 3;
  private static final long MOST_EDGES_PER_CHUNK = 1 << 22;

  /** A larger frontier is cut into chunks by a worker, as that takes milliseconds. */
  private static final int LARGE_FRONTIER = 1 << 18;

  private final CsrGraph graph;
  private final DirectionSwitchRule rule;
  private final BfsScope scope;
  private final long sequentialEdges;
  private LevelState level;

  /** The frontier as the last step left it: a list, or else a bitmap. */
  private int @Nullable [] list;

  private long[] bitmap = new long[0];

  /**
   * What the chunks of the present step have reported. A chunk that was retried reports nothing.
   */
  private final List<Optional<StepResult>> results = new ArrayList<>();

  public SharedBfsPlan(BfsSpec job, JobContext context, long sequentialEdges) {
    super(context);
    this.sequentialEdges = sequentialEdges;
    graph = job.isReversed() ? CsrGraph.of(job.graph()).reversed() : CsrGraph.of(job.graph());
    rule = job.rule();
    scope = job.scope();
    level = rule.first(graph, scope.sources());
    list = scope.sources();
  }

  @Override
  protected Phase<BfsTree> phases() {
    return start()
        .then(
            search ->
                Phase.repeatWhile(() -> scope.goesOnFrom(level), () -> advance(search))
                    .map(unused -> search.tree().endedAt(level)));
  }

  private Phase<SharedBfsState> start() {
    return SharedBfsState.startsQuickly(graph)
        ? Phase.finished(SharedBfsState.from(graph, scope))
        : context.compute(() -> SharedBfsState.from(graph, scope));
  }

  /** Takes the search on by one level, or by many small ones. */
  private Phase<?> advance(SharedBfsState search) {
    context.progress(
        "searching", graph.out().arcCount() - level.unvisitedEdges(), graph.out().arcCount());
    if (level.bottomUp() && !search.isReadyForBottomUp()) {
      return context.compute(search::prepareBottomUp);
    } else if (SequentialLevels.isSmall(level, sequentialEdges)) {
      return runSmallLevels(search);
    }
    long began = System.nanoTime();
    Phase<?> step = level.bottomUp() ? bottomUpStep(search) : topDownStep(search);
    return step.then(() -> endLevel(search, began));
  }

  private Phase<?> runSmallLevels(SharedBfsState search) {
    return context
        .run(new SequentialLevelsTask(search, rule, sequentialEdges, level, frontierList(), false))
        .onFinish(
            end -> {
              search.tree().log().addAll(end.log());
              level = end.level();
              list = end.frontier();
            });
  }

  private Phase<?> topDownStep(SharedBfsState search) {
    long edgesPerChunk = level.edges() / chunks(level.edges()) + 1;
    int[] frontier = frontierList();
    Supplier<List<Batches.Batch>> cut =
        () -> Batches.even(frontier.length, i -> graph.outDegree(frontier[i]), edgesPerChunk);
    Phase<List<Batches.Batch>> cutting =
        level.size() > LARGE_FRONTIER
            ? context.compute(level.size(), cut)
            : Phase.finished(cut.get());
    return edgesPerChunk < (long) EDGES_PER_COPIED_WORD * search.unvisited().length
        ? cutting.then(chunks -> expandIntoList(search, frontier, chunks))
        : cutting.then(chunks -> expandIntoBitmap(search, frontier, chunks));
  }

  private Phase<?> expandIntoList(
      SharedBfsState search, int[] frontier, List<Batches.Batch> chunks) {
    int depth = level.depth();
    chunks.forEach(
        chunk ->
            submit(() -> TopDownStep.intoList(search, depth, frontier, chunk.from(), chunk.to())));
    return Phase.afterTasks();
  }

  private Phase<?> expandIntoBitmap(
      SharedBfsState search, int[] frontier, List<Batches.Batch> chunks) {
    int depth = level.depth();
    long[] next = markNextInBitmap();
    chunks.forEach(
        chunk ->
            submit(
                () ->
                    TopDownStep.intoBitmap(
                        search, depth, frontier, chunk.from(), chunk.to(), next)));
    return Phase.afterTasks()
        .then(
            () ->
                runByWords(
                    context.workers(),
                    (from, to) -> TopDownStep.markVisited(search, next, from, to)));
  }

  private Phase<?> bottomUpStep(SharedBfsState search) {
    long[] frontier = list == null ? bitmap : Bitmaps.of(list, graph.vertexCount());
    long[] next = markNextInBitmap();
    int depth = level.depth();
    return runByWords(
        chunks(level.unvisitedEdges()),
        (from, to) -> BottomUpStep.run(search, depth, frontier, next, from, to));
  }

  private Phase<?> endLevel(SharedBfsState search, long began) {
    List<StepResult> reported = results.stream().flatMap(Optional::stream).toList();
    boolean complete = reported.size() == results.size();
    results.clear();
    search
        .tree()
        .log()
        .add(
            level.bottomUp(),
            level.size(),
            reported.stream().mapToLong(StepResult::examined).sum(),
            System.nanoTime() - began);
    if (!complete) {
      return readFrontierFromTree(search);
    }
    int size = reported.stream().mapToInt(StepResult::count).sum();
    if (list != null) {
      list = concatenate(reported, size);
    }
    level = rule.next(level, size, reported.stream().mapToLong(StepResult::edges).sum());
    return Phase.nothing();
  }

  private Phase<?> readFrontierFromTree(SharedBfsState search) {
    int depth = level.depth() + 1;
    return context
        .compute(graph.vertexCount(), () -> Frontier.of(graph, search.verticesAt(depth)))
        .onFinish(
            frontier -> {
              list = frontier.vertices();
              level = rule.next(level, frontier.vertices().length, frontier.edges());
            });
  }

  private long[] markNextInBitmap() {
    list = null;
    bitmap = Bitmaps.empty(graph.vertexCount());
    return bitmap;
  }

  /** Cuts the vertices into ranges of whole bitmap words, and runs a step on each. */
  private Phase<?> runByWords(int chunks, BiFunction<Integer, Integer, StepResult> step) {
    int[] bounds = Adjacency.balancedRanges(graph.in().offsets(), chunks);
    for (int i = 0; i < chunks; i++) {
      int fromWord = Bitmaps.words(bounds[i]);
      int toWord = Bitmaps.words(bounds[i + 1]);
      if (fromWord < toWord) {
        submit(() -> step.apply(fromWord, toWord));
      }
    }
    return Phase.afterTasks();
  }

  private void submit(Supplier<StepResult> step) {
    context.submit(new FrontierChunkTask(step, false), results::add);
  }

  private int chunks(long edges) {
    long forBalance =
        Math.min((long) CHUNKS_PER_WORKER * context.workers(), 2 * edges / sequentialEdges + 1);
    return (int) Math.max(forBalance, edges / MOST_EDGES_PER_CHUNK);
  }

  private int[] frontierList() {
    if (list == null) {
      list = Bitmaps.toArray(bitmap);
    }
    return list;
  }

  private static int[] concatenate(List<StepResult> results, int size) {
    IntBuffer all = IntBuffer.wrap(new int[size]);
    results.forEach(result -> all.put(result.vertices()));
    return all.array();
  }
}
