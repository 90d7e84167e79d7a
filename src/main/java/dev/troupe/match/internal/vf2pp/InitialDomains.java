package dev.troupe.match.internal.vf2pp;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import java.util.Optional;

/**
 * Computes the domain of each pattern vertex, which is the set of target vertices that could be its
 * image. They must suit its colour and degrees, and have a neighbour in the domain of each of its
 * neighbours.
 */
final class InitialDomains {
  private static final long MOST_WORK = 400_000_000;
  private static final int MOST_ROUNDS = 4;

  private final ColouredGraph pattern;
  private final ColouredGraph target;
  private final long[][] domains;
  private final WorkMeter meter = new WorkMeter();

  private InitialDomains(ColouredGraph pattern, ColouredGraph target) {
    this.pattern = pattern;
    this.target = target;
    domains = new long[pattern.size()][Bitmaps.words(target.size())];
  }

  /**
   * Returns a bitmap of candidate images for each pattern vertex, or empty if filtering is
   * estimated to take more than {@link #MOST_WORK} steps.
   */
  static Optional<long[][]> of(ColouredGraph pattern, ColouredGraph target, boolean induced) {
    double work =
        (double) (pattern.size() + pattern.out().arcCount())
            * (target.size() + (double) target.out().arcCount() / 8);
    if (work > MOST_WORK) {
      return Optional.empty();
    }
    InitialDomains filter = new InitialDomains(pattern, target);
    for (int u = 0; u < pattern.size(); u++) {
      filter.addCompatible(u, induced);
    }
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      changed = false;
      for (int u = 0; u < pattern.size(); u++) {
        for (int direction = 0; direction < pattern.directionCount(); direction++) {
          changed |= filter.requireSupport(u, direction);
        }
      }
    }
    return Optional.of(filter.domains);
  }

  static boolean isCompatible(
      ColouredGraph pattern, int u, ColouredGraph target, int v, boolean induced) {
    return ColouredGraph.isCompatible(pattern.colours()[u], target.colours()[v], induced)
        && pattern.out().degree(u) <= target.out().degree(v)
        && pattern.arcs(1).degree(u) <= target.arcs(1).degree(v);
  }

  private void addCompatible(int u, boolean induced) {
    for (int v = 0; v < target.size(); ) {
      for (int end = SlicedLoops.batchEnd(v, target.size()); v < end; v++) {
        if (isCompatible(pattern, u, target, v, induced)) {
          Bitmaps.set(domains[u], v);
        }
      }
    }
    meter.add(target.size());
  }

  private boolean requireSupport(int u, int direction) {
    boolean changed = false;
    int[] neighbours = pattern.arcs(direction).row(u).toArray();
    for (int v : Bitmaps.toArray(domains[u])) {
      for (int w : neighbours) {
        if (!hasNeighbourIn(target.arcs(direction), v, domains[w])) {
          Bitmaps.clear(domains[u], v);
          changed = true;
          break;
        }
      }
      meter.add(1 + (long) neighbours.length * target.arcs(direction).degree(v));
    }
    return changed;
  }

  private static boolean hasNeighbourIn(Adjacency arcs, int v, long[] domain) {
    for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
      if (Bitmaps.get(domain, arcs.targets()[arc])) {
        return true;
      }
    }
    return false;
  }
}
