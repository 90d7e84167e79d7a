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
 * <p>An edge is tried at most once in an outbreak, so its coin can be tossed beforehand, and the
 * outbreak is what the seed reaches over the edges that came up. One set of tosses serves all
 * seeds. A run's tosses follow from its number alone, so any split of the runs gives the same sums.
 */
public final class SirSimulation {
  /** The runs unless others are asked for. */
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

  /** By seed: the vertices ever infected, summed over the runs. */
  public long[] run(int fromRun, int toRun) {
    for (int run = fromRun; run < toRun; run++) {
      Rng coins = Rng.stream(randomSeed, run);
      if (directed) {
        followEachSeed(coins);
      } else {
        percolate(coins);
      }
      meter.book(8L + arcs.vertexCount());
    }
    return sums;
  }

  private void percolate(Rng coins) {
    UnionFind sets = new UnionFind(arcs.vertexCount());
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v];
          arc < arcs.offsets()[v + 1] && arcs.targets()[arc] < v;
          arc++) {
        if (toss(coins)) {
          sets.union(v, arcs.targets()[arc]);
        }
      }
      meter.book(1L + arcs.degree(v));
    }
    WeakComponents clusters = WeakComponents.of(sets, arcs.vertexCount());
    for (int i = 0; i < seeds.length; ) {
      for (int end = SlicedLoops.batchEnd(i, seeds.length); i < end; i++) {
        sums[i] += clusters.sizes()[clusters.ofVertex()[seeds[i]]];
      }
    }
  }

  private void followEachSeed(Rng coins) {
    ReachCounter downstream = new ReachCounter(openArcs(coins), meter);
    for (int i = 0; i < seeds.length; i++) {
      sums[i] += downstream.size(seeds[i]);
    }
  }

  private Adjacency openArcs(Rng coins) {
    int[] offsets = new int[arcs.offsets().length];
    IntArrayList targets = new IntArrayList();
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        if (toss(coins)) {
          targets.add(arcs.targets()[arc]);
        }
      }
      offsets[v + 1] = targets.size();
      meter.book(1L + arcs.degree(v));
    }
    return new Adjacency(offsets, targets.toIntArray(), null);
  }

  private boolean toss(Rng coins) {
    return coins.nextLong() >>> 11 < threshold;
  }
}
