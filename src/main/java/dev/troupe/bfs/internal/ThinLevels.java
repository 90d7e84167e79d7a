package dev.troupe.bfs.internal;

import dev.troupe.internal.Bits;
import dev.troupe.internal.Slice;
import java.util.Arrays;

/**
 * Consecutive top-down levels that are too thin to share, on one thread and without atomics. A road
 * network has thousands, and a hand-off for each would cost more than the level.
 */
public final class ThinLevels {
  /** Where the run stopped, and the levels that it passed. */
  public record End(Level level, int[] frontier, LevelLog log) {}

  private final Search search;
  private final SwitchRule rule;
  private final long mostEdges;
  private final LevelLog log = new LevelLog();
  private Level level;
  private int[] frontier;
  private int[] next = new int[0];

  public ThinLevels(Search search, SwitchRule rule, long mostEdges, Level level, int[] frontier) {
    this.search = search;
    this.rule = rule;
    this.mostEdges = mostEdges;
    this.level = level;
    this.frontier = frontier.clone();
  }

  public static boolean isThin(Level level, long mostEdges) {
    return level.size() > 0 && !level.bottomUp() && level.edges() <= mostEdges;
  }

  /** Takes at least one step, and more until the levels thicken or end, or the slice does. */
  public End run(Slice slice) {
    long began = System.nanoTime();
    Level last;
    do {
      last = level;
      step();
      long now = System.nanoTime();
      log.add(false, last.size(), last.edges(), now - began);
      began = now;
    } while (isThin(level, mostEdges) && !slice.spend(last.edges() + 1));
    return new End(level, Arrays.copyOf(frontier, level.size()), log);
  }

  private void step() {
    if (next.length < level.edges()) {
      next = new int[(int) (2 * level.edges())];
    }
    int[] offsets = search.graph().out().offsets();
    int[] targets = search.graph().out().targets();
    long[] unvisited = search.unvisited();
    long[] tree = search.tree().words();
    int[] found = next;
    int count = 0;
    long edges = 0;
    for (int i = 0, size = level.size(); i < size; i++) {
      int v = frontier[i];
      long claim = Tree.word(level.depth() + 1, v);
      for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        int w = targets[arc];
        if (Bits.get(unvisited, w)) {
          Bits.clear(unvisited, w);
          tree[w] = claim;
          found[count++] = w;
          edges += offsets[w + 1] - offsets[w];
        }
      }
    }
    next = frontier;
    frontier = found;
    level = rule.next(level, count, edges);
  }
}
