package dev.troupe.spread.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Components;
import dev.troupe.internal.Rng;
import dev.troupe.internal.Slice;
import dev.troupe.internal.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Discrete SIR outbreaks from many seeds at once.
 *
 * <p>An edge is tried at most once in an outbreak, so its coin can be tossed beforehand, and the
 * outbreak is what the seed reaches over the edges that came up. One set of tosses serves all
 * seeds. A run's tosses follow from its number alone, so any split of the runs gives the same sums.
 */
public final class Outbreaks {
  /** The runs unless others are asked for. */
  public static final int RUNS = 1000;

  private final Adjacency arcs;
  private final boolean directed;
  private final int[] seeds;
  private final long threshold;
  private final long randomSeed;
  private final long[] sums;
  private final int endRun;
  private int run;

  /** A directed run under way, and the next of its seeds. */
  private @Nullable Downstream downstream;

  private int next;

  public Outbreaks(
      Adjacency arcs,
      boolean directed,
      int[] seeds,
      double beta,
      long randomSeed,
      int fromRun,
      int toRun) {
    this.arcs = arcs;
    this.directed = directed;
    this.seeds = seeds;
    this.threshold = (long) (beta * 0x1p53);
    this.randomSeed = randomSeed;
    this.run = fromRun;
    this.endRun = toRun;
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
  public Optional<long[]> advance(Slice slice) {
    while (run < endRun) {
      if (slice.spend(directed ? followOneSeed() : percolate())) {
        return Optional.empty();
      }
    }
    return Optional.of(sums);
  }

  private long percolate() {
    Rng coins = Rng.stream(randomSeed, run++);
    UnionFind sets = new UnionFind(arcs.vertexCount());
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v];
          arc < arcs.offsets()[v + 1] && arcs.targets()[arc] < v;
          arc++) {
        if (toss(coins)) {
          sets.union(v, arcs.targets()[arc]);
        }
      }
    }
    Components clusters = Components.of(sets, arcs.vertexCount());
    for (int i = 0; i < seeds.length; i++) {
      sums[i] += clusters.sizes()[clusters.ofVertex()[seeds[i]]];
    }
    return (long) arcs.arcCount() + arcs.vertexCount() + 1;
  }

  private long followOneSeed() {
    if (downstream == null) {
      downstream = new Downstream(openArcs(Rng.stream(randomSeed, run)));
      next = 0;
      return (long) arcs.arcCount() + arcs.vertexCount();
    }
    if (next == seeds.length) {
      downstream = null;
      run++;
      return 1;
    }
    sums[next] += downstream.size(seeds[next++]);
    return 8L * (1 + downstream.lastVisited());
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
    }
    return new Adjacency(offsets, targets.toIntArray(), null);
  }

  private boolean toss(Rng coins) {
    return coins.nextLong() >>> 11 < threshold;
  }
}
