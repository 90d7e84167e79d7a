package dev.troupe.spread.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.Rng;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * Discrete SIR outbreaks from many seeds at once.
 *
 * <p>An edge is tried at most once in an outbreak, so whether it transmits can be drawn beforehand.
 * The outbreak is then what the seed reaches over the transmitting edges, and one draw serves all
 * seeds. A run's random numbers depend only on its number, so any split of the runs gives the same
 * sums.
 */
public final class SirSimulation {
  /** The default number of runs. */
  public static final int RUNS = 1000;

  private final Adjacency arcs;
  private final boolean directed;
  private final int[] seeds;
  private final long threshold;
  private final long randomSeed;
  private final long[] sums;
  private final WorkMeter meter = new WorkMeter();

  public SirSimulation(
      Adjacency arcs, boolean directed, int[] seeds, double beta, long randomSeed) {
    this.arcs = arcs;
    this.directed = directed;
    this.seeds = seeds;
    this.threshold = (long) (beta * 0x1p53);
    this.randomSeed = randomSeed;

    sums = new long[seeds.length];
  }

  /** One and a half times the epidemic threshold ⟨k⟩ / (⟨k²⟩ − ⟨k⟩), and at most 1. */
  public static double defaultBeta(GraphSource graph) {
    long first = IntStream.range(0, graph.vertexCount()).mapToLong(graph::outDegree).sum();
    long second =
        IntStream.range(0, graph.vertexCount()).mapToLong(graph::outDegree).map(k -> k * k).sum();
    return second > first ? Math.min(1, 1.5 * (double) first / (double) (second - first)) : 1;
  }

  /** For each seed, the number of vertices ever infected, summed over the runs. */
  public long[] run(int fromRun, int toRun) {
    for (int run = fromRun; run < toRun; run++) {
      Rng random = Rng.stream(randomSeed, run);
      if (directed) {
        percolateDirected(random);
      } else {
        percolateUndirected(random);
      }
      meter.add(8L + arcs.vertexCount());
    }
    return sums;
  }

  private void percolateUndirected(Rng random) {
    UnionFind sets = new UnionFind(arcs.vertexCount());
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v];
          arc < arcs.offsets()[v + 1] && arcs.targets()[arc] < v;
          arc++) {
        if (transmits(random)) {
          sets.union(v, arcs.targets()[arc]);
        }
      }
      meter.add(1L + arcs.degree(v));
    }
    WeakComponents clusters = WeakComponents.of(sets, arcs.vertexCount());
    for (int i = 0; i < seeds.length; ) {
      for (int end = SlicedLoops.batchEnd(i, seeds.length); i < end; i++) {
        sums[i] += clusters.sizes()[clusters.ofVertex()[seeds[i]]];
      }
    }
  }

  private void percolateDirected(Rng random) {
    ReachCounter downstream = new ReachCounter(openArcs(random), meter);
    for (int i = 0; i < seeds.length; i++) {
      sums[i] += downstream.reachableFrom(seeds[i]);
    }
  }

  private Adjacency openArcs(Rng random) {
    int[] offsets = new int[arcs.offsets().length];
    IntArrayList targets = new IntArrayList();
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        if (transmits(random)) {
          targets.add(arcs.targets()[arc]);
        }
      }
      offsets[v + 1] = targets.size();
      meter.add(1L + arcs.degree(v));
    }
    return new Adjacency(offsets, targets.toIntArray(), null);
  }

  private boolean transmits(Rng random) {
    return random.nextLong() >>> 11 < threshold;
  }
}
