package dev.troupe.bfs.internal;

import dev.troupe.internal.Bitmaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Runs consecutive levels that are too small to share on one thread, without atomic operations. A
 * road network has thousands of them, and handing each to the workers would cost more than the
 * level.
 */
public final class SequentialLevels {
  /** Where the run stopped, and the levels that it passed. */
  public record End(LevelState level, int[] frontier, LevelLog log) {}

  /** Timing and logging a level cost about as much as reading this many arcs. */
  private static final int STEPS_PER_LEVEL = 16;

  private final SharedBfsState search;
  private final LevelExpander expander;
  private final DirectionSwitchRule rule;
  private final long mostEdges;
  private final LevelLog log = new LevelLog();
  private LevelState level;
  private IntArrayList frontier;
  private IntArrayList spare = new IntArrayList();

  public SequentialLevels(
      SharedBfsState search,
      DirectionSwitchRule rule,
      long mostEdges,
      LevelState level,
      int[] frontier) {
    this.search = search;
    this.rule = rule;
    this.mostEdges = mostEdges;
    this.level = level;
    this.frontier = new IntArrayList(frontier);
    this.expander =
        search.hasPackedRows()
            ? new PackedRowExpander(search)
            : new FrontierExpander(search, search.unvisited(), false);
    expander.startAt(this.frontier);
  }

  /**
   * The frontier is kept as a list here, and a bottom-up step needs a bitmap. So each of its
   * vertices counts as work too.
   */
  public static boolean isSmall(LevelState level, long mostEdges) {
    return (level.bottomUp() ? level.unvisitedEdges() + level.size() : level.edges()) <= mostEdges;
  }

  /**
   * Takes at least one step. It goes on until the search ends, about {@code mostWork} steps are
   * done, a level is large enough to share, or a bottom-up step needs preparing.
   */
  public End run(long mostWork) {
    long work = 0;
    do {
      long began = System.nanoTime();
      LevelState last = level;
      long examined = last.bottomUp() ? bottomUpStep() : topDownStep();
      log.add(last.bottomUp(), last.size(), examined, System.nanoTime() - began);
      work += STEPS_PER_LEVEL + examined + (last.bottomUp() ? search.unvisited().length : 0);
    } while (search.tree().scope().goesOnFrom(level)
        && isSmall(level, mostEdges)
        && (!level.bottomUp() || search.isReadyForBottomUp())
        && work < mostWork);
    return new End(level, frontier.toIntArray(), log);
  }

  private long topDownStep() {
    IntArrayList found = spare;
    found.clear();
    long edges = expander.expandLevel(level, frontier.elements(), found);
    spare = frontier;
    frontier = found;
    long examined = level.edges();
    level = rule.next(level, found.size(), edges);
    return examined;
  }

  private long bottomUpStep() {
    int n = search.graph().vertexCount();
    long[] next = Bitmaps.empty(n);
    StepResult found =
        BottomUpStep.run(
            search, level.depth(), Bitmaps.of(frontier.toIntArray(), n), next, 0, next.length);
    frontier = IntArrayList.wrap(Bitmaps.toArray(next));
    level = rule.next(level, found.count(), found.edges());
    expander.startAt(frontier);
    return found.examined();
  }
}
