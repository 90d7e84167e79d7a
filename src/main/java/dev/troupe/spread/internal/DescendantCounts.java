package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Condensation;
import dev.troupe.internal.NaturalLogarithm;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * Counts the vertices that each strong component reaches, its own included.
 *
 * <p>No exact method is known that takes linear time. Paths and trees add up from their ends. Most
 * large outbreaks pass through the largest component, so what that reaches is found once, and is
 * left out of the searches from those that reach it. Other components take a search each. When the
 * searches have used up their budget, the remaining counts are estimated without bias (Cohen 1997).
 */
final class DescendantCounts {
  /** With k ranks, an estimate's relative deviation is 1 / √(k − 2). */
  private static final int RANKS = 8;

  private static final int UNKNOWN = -1;

  private final Condensation graph;
  private final long[] counts;

  /** By component: whether its successors reach nothing in common, nor do theirs. */
  private final boolean[] isTree;

  private final int[] predecessorCounts;
  private final boolean[] reachesLargest;
  private final boolean[] isBelowLargest;

  /** By component: the component whose search last visited it. */
  private final int[] visitedBy;

  private final int[] queue;
  private int queued;
  private long steps;
  private double[] leastRanks = new double[0];
  private double[] rankSums = new double[0];
  private final WorkMeter meter = new WorkMeter();

  DescendantCounts(Condensation graph) {
    this.graph = graph;
    int n = graph.sizes().length;
    counts = new long[n];
    isTree = new boolean[n];
    predecessorCounts = new int[n];
    reachesLargest = new boolean[n];
    isBelowLargest = new boolean[n];
    visitedBy = new int[n];
    queue = new int[n];
  }

  long of(int component) {
    return counts[component];
  }

  /** Counts for the graph as it is now, and returns whether all counts are exact. */
  boolean count(long budget, Rng random) {
    if (graph.count() == 0) {
      return true;
    }
    int largest = prepare();
    long belowLargest = search(largest, false);
    for (int i = 0; i < queued; i++) {
      isBelowLargest[queue[i]] = true;
    }
    steps = 0;
    boolean exact = true;
    for (int c = 0; c < graph.count(); c++) {
      if (!addUpSuccessors(c, largest)) {
        if (c == largest) {
          counts[c] = belowLargest;
        } else if (steps < budget) {
          counts[c] = reachesLargest[c] ? belowLargest + search(c, true) : search(c, false);
        } else {
          counts[c] = UNKNOWN;
          exact = false;
        }
      }
    }
    if (!exact) {
      estimateUnknown(random);
    }
    return exact;
  }

  /**
   * Clears what the last graph left, counts the predecessors, and returns the largest component.
   */
  private int prepare() {
    Arrays.fill(predecessorCounts, 0, graph.count(), 0);
    Arrays.fill(isBelowLargest, 0, graph.count(), false);
    Arrays.fill(visitedBy, 0, graph.count(), UNKNOWN);
    int[] successors = graph.successors().elements();
    int largest = 0;
    for (int c = 0; c < graph.count(); c++) {
      largest = graph.sizes()[c] > graph.sizes()[largest] ? c : largest;
      for (int arc = graph.offsets()[c]; arc < graph.offsets()[c + 1]; arc++) {
        predecessorCounts[successors[arc]]++;
      }
      meter.add(2L + graph.offsets()[c + 1] - graph.offsets()[c]);
    }
    return largest;
  }

  /** Sets a count to the sum of the successors' counts, and returns whether that is right. */
  private boolean addUpSuccessors(int c, int largest) {
    int[] successors = graph.successors().elements();
    counts[c] = graph.sizes()[c];
    isTree[c] = true;
    reachesLargest[c] = c == largest;
    boolean known = true;
    for (int arc = graph.offsets()[c]; arc < graph.offsets()[c + 1]; arc++) {
      int next = successors[arc];
      counts[c] += counts[next];
      known &= counts[next] != UNKNOWN;
      isTree[c] &= isTree[next] && predecessorCounts[next] == 1;
      reachesLargest[c] |= reachesLargest[next];
    }
    meter.add(4L + graph.offsets()[c + 1] - graph.offsets()[c]);
    return known && (isTree[c] || graph.offsets()[c + 1] - graph.offsets()[c] == 1);
  }

  /** Returns the vertices that a component reaches, and leaves their components in the queue. */
  private long search(int start, boolean avoidLargest) {
    int[] successors = graph.successors().elements();
    long vertices = 0;
    queue[0] = start;
    queued = 1;
    for (int head = 0; head < queued; head++) {
      int c = queue[head];
      vertices += graph.sizes()[c];
      for (int arc = graph.offsets()[c]; arc < graph.offsets()[c + 1]; arc++) {
        int next = successors[arc];
        if (visitedBy[next] != start && !(avoidLargest && isBelowLargest[next])) {
          visitedBy[next] = start;
          queue[queued++] = next;
        }
      }
      int work = 2 + graph.offsets()[c + 1] - graph.offsets()[c];
      steps += work;
      meter.add(work);
    }
    return vertices;
  }

  /**
   * Gives every vertex k exponential ranks. The least of N such ranks has the mean 1 / N, and (k −
   * 1) / Σ of the k least ranks downstream has the mean N. Rounding at random keeps that mean.
   */
  private void estimateUnknown(Rng random) {
    leastRanks = DoubleArrays.ensureCapacity(leastRanks, counts.length);
    rankSums = DoubleArrays.ensureCapacity(rankSums, counts.length);
    Arrays.fill(rankSums, 0);
    for (int rank = 0; rank < RANKS; rank++) {
      addLeastRanks(random);
    }
    double rounding = random.nextDouble();
    SlicedLoops.forEach(
        graph.count(),
        c -> {
          if (counts[c] == UNKNOWN) {
            counts[c] = (long) ((RANKS - 1) / rankSums[c] + rounding);
          }
        });
  }

  private void addLeastRanks(Rng random) {
    int[] successors = graph.successors().elements();
    for (int c = 0; c < graph.count(); c++) {
      double least = Math.abs(NaturalLogarithm.of(1 - random.nextDouble())) / graph.sizes()[c];
      for (int arc = graph.offsets()[c]; arc < graph.offsets()[c + 1]; arc++) {
        least = Math.min(least, leastRanks[successors[arc]]);
      }
      leastRanks[c] = least;
      rankSums[c] += least;
      meter.add(6L + graph.offsets()[c + 1] - graph.offsets()[c]);
    }
  }
}
