package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Condensation;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Rng;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.function.IntToLongFunction;

/**
 * Discrete SIR outbreaks from many seeds at once.
 *
 * <p>An edge is tried at most once in an outbreak, so whether it transmits can be drawn beforehand.
 * The outbreak is then what the seed reaches over the transmitting edges, and one draw serves all
 * seeds. A run's random numbers depend only on its number, so any split of the runs gives the same
 * sums, and so does any choice of the immune as far as they play no part.
 */
public final class SirSimulation {
  /** The default number of runs. */
  public static final int RUNS = 1000;

  /**
   * What all runs share, apart from the graph.
   *
   * @param beta the chance of infection along an arc, if the arcs have no chances of their own
   * @param immune a bit for each vertex
   * @param exactSteps the work that a run on a directed graph may spend on exact counts
   * @param large the size from which an outbreak is large, or 0 if no details are wanted
   */
  public record Setting(
      boolean directed,
      double beta,
      int[] seeds,
      long[] immune,
      long randomSeed,
      long exactSteps,
      int large) {
    int detailWords() {
      return large == 0 ? 0 : Math.multiplyExact(DETAILS, seeds.length);
    }
  }

  /**
   * For each seed, the number of vertices ever infected, summed over some runs.
   *
   * @param estimated whether any of those numbers was an estimate
   * @param details for each seed, the sums of the high and the low 32 bits of that number's square,
   *     and the count of large outbreaks
   * @param squaredTotals the sum of the squares of each run's total over all seeds, as a {@link
   *     BigInteger}
   */
  public record Sums(long[] infected, boolean estimated, long[] details, byte[] squaredTotals) {}

  /** The words of each seed in {@link Sums#details}. */
  static final int DETAILS = 3;

  private final Adjacency arcs;
  private final Setting setting;
  private final long[] sums;
  private final WorkMeter meter = new WorkMeter();
  private final long[] details;
  private BigInteger squaredTotals = BigInteger.ZERO;
  private boolean estimated;

  /** The arcs' weights, if they have any, are their chances of infection. */
  public SirSimulation(Adjacency arcs, Setting setting) {
    this.arcs = arcs;
    this.setting = setting;
    sums = new long[setting.seeds().length];
    details = new long[setting.detailWords()];
  }

  /** The work for exact counts that keeps a run within a few passes over a graph. */
  public static long exactSteps(Adjacency arcs) {
    return (1 << 18) + 4L * (arcs.vertexCount() + (long) arcs.arcCount());
  }

  public Sums run(int fromRun, int toRun) {
    if (setting.directed()) {
      percolateDirected(fromRun, toRun);
    } else {
      for (int run = fromRun; run < toRun; run++) {
        percolateUndirected(Rng.stream(setting.randomSeed(), run));
        meter.add(8L + arcs.vertexCount());
      }
    }
    return new Sums(sums, estimated, details, squaredTotals.toByteArray());
  }

  private void percolateUndirected(Rng random) {
    UnionFind sets = new UnionFind(arcs.vertexCount());
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v];
          arc < arcs.offsets()[v + 1] && arcs.targets()[arc] < v;
          arc++) {
        if (transmits(v, arc, random)) {
          sets.union(v, arcs.targets()[arc]);
        }
      }
      meter.add(1L + arcs.degree(v));
    }
    WeakComponents clusters = WeakComponents.of(sets, arcs.vertexCount());
    addOutbreaks(clusters.ofVertex(), cluster -> clusters.sizes()[cluster]);
  }

  private void percolateDirected(int fromRun, int toRun) {
    int[] offsets = new int[arcs.offsets().length];
    IntArrayList open = new IntArrayList();
    Condensation components = new Condensation(arcs.vertexCount());
    DescendantCounts counter = new DescendantCounts(components);
    for (int run = fromRun; run < toRun; run++) {
      Rng random = Rng.stream(setting.randomSeed(), run);
      drawOpenArcs(random, offsets, open);
      components.build(offsets, open.elements());
      estimated |= !counter.count(setting.exactSteps(), random);
      addOutbreaks(components.ofVertex(), counter::of);
      meter.add(8L + arcs.vertexCount());
    }
  }

  private void drawOpenArcs(Rng random, int[] offsets, IntArrayList open) {
    open.clear();
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        if (transmits(v, arc, random)) {
          open.add(arcs.targets()[arc]);
        }
      }
      offsets[v + 1] = open.size();
      meter.add(1L + arcs.degree(v));
    }
  }

  private void addOutbreaks(int[] groups, IntToLongFunction outbreak) {
    int[] seeds = setting.seeds();
    long total = 0;
    for (int i = 0; i < seeds.length; ) {
      for (int end = SlicedLoops.batchEnd(i, seeds.length); i < end; i++) {
        long size = outbreak.applyAsLong(groups[seeds[i]]);
        sums[i] += size;
        total += size;
        if (details.length > 0) {
          details[DETAILS * i] += (size * size) >>> Integer.SIZE;
          details[DETAILS * i + 1] += (size * size) & 0xFFFF_FFFFL;
          details[DETAILS * i + 2] += size >= setting.large() ? 1 : 0;
        }
      }
    }
    squaredTotals = squaredTotals.add(BigInteger.valueOf(total).pow(2));
  }

  private boolean transmits(int tail, int arc, Rng random) {
    double chance = arcs.weights() == null ? setting.beta() : arcs.weight(arc);
    return random.nextDouble() < chance
        && !Bitmaps.get(setting.immune(), tail)
        && !Bitmaps.get(setting.immune(), arcs.targets()[arc]);
  }
}
