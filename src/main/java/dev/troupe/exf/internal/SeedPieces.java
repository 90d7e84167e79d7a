package dev.troupe.exf.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.NaturalLogarithm;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The work of weighted Expected Force, in pieces, with their sums. A piece is a seed and a range of
 * its arcs. Only a hub has several, and they depend on that hub alone, so the rounding of its sums
 * does not depend on the workers.
 */
public final class SeedPieces {
  /** A way takes about as long as this many arcs of a search. */
  public static final int STEPS_PER_WAY = 6;

  /** Three numbers for each piece: the seed, its first arc, and the end of its arcs. */
  private final IntArrayList pieces = new IntArrayList();

  private final LongArrayList costs = new LongArrayList();
  private final double[] sums;

  /** A piece ends once it has the given cost, in steps of about one arc. */
  public SeedPieces(Adjacency arcs, IntStream seeds, long pieceCost) {
    WorkMeter meter = new WorkMeter();
    seeds.forEach(
        seed -> {
          int arc = arcs.offsets()[seed];
          do {
            pieces.add(seed);
            pieces.add(arc);
            long cost = 1;
            while (arc < arcs.offsets()[seed + 1] && cost <= pieceCost) {
              cost +=
                  STEPS_PER_WAY * ((long) arcs.degree(seed) + arcs.degree(arcs.targets()[arc++]));
            }
            pieces.add(arc);
            costs.add(cost);
          } while (arc < arcs.offsets()[seed + 1]);
          meter.add(4L * (4 + arcs.degree(seed)));
        });
    sums = new double[2 * count()];
  }

  public int count() {
    return costs.size();
  }

  public long cost(int piece) {
    return costs.getLong(piece);
  }

  /** The three numbers of each piece in a range. */
  public int[] slice(int from, int to) {
    return Arrays.copyOfRange(pieces.elements(), 3 * from, 3 * to);
  }

  /** Takes what {@link WeightedWays#sum} gave for the pieces from this one on. */
  public void put(int from, double[] theirSums) {
    System.arraycopy(theirSums, 0, sums, 2 * from, theirSums.length);
  }

  /** The score of each seed, and 0 for the other vertices. */
  public double[] forces(int vertices) {
    double[] totals = new double[vertices];
    double[] forces = new double[vertices];
    SlicedLoops.forEach(
        count(),
        piece -> {
          totals[pieces.getInt(3 * piece)] += sums[2 * piece];
          forces[pieces.getInt(3 * piece)] += sums[2 * piece + 1];
        });
    SlicedLoops.forEach(
        vertices, v -> forces[v] = totals[v] == 0 ? 0 : entropy(totals[v], forces[v]));
    return forces;
  }

  /** The two terms can be some hundreds each, so their difference has 11 sure decimals. */
  private static double entropy(double total, double logTotal) {
    return Math.max(0, Math.rint(1e11 * (NaturalLogarithm.of(total) - logTotal / total)) / 1e11);
  }
}
