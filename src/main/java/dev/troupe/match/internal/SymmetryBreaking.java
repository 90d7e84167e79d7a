package dev.troupe.match.internal;

import dev.troupe.internal.BigIntegerProducts;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;

/**
 * Conditions on the order of the images, under which a search finds just one of the maps that
 * differ by a symmetry of the pattern (Grochow, Kellis 2007).
 *
 * @param twinRanks by vertex: its place among its twins in the matching order, from 1
 * @param predecessors by vertex: one that comes earlier in the matching order and must have a
 *     smaller image, or -1. For a twin that is not the first, it is the twin before
 * @param factors their product is the number of symmetries that are broken
 */
public record SymmetryBreaking(
    TwinClasses twins, int[] twinRanks, int[] predecessors, int[] factors) {
  /** No conditions, for a search that must list each map. */
  public static SymmetryBreaking none(int[] order) {
    return ofTwins(TwinClasses.none(order.length), order);
  }

  /** Restricts twins to ascending images. */
  public static SymmetryBreaking ofTwins(TwinClasses twins, int[] order) {
    int[] ranks = new int[order.length];
    int[] predecessors = new int[order.length];
    int[] lastOfClass = SlicedLoops.map(order.length, v -> -1);
    IntArrayList factors = new IntArrayList();
    SlicedLoops.forEach(
        order.length,
        i -> {
          int u = order[i];
          predecessors[u] = lastOfClass[twins.representative()[u]];
          lastOfClass[twins.representative()[u]] = u;
          ranks[u] = predecessors[u] < 0 ? 1 : ranks[predecessors[u]] + 1;
          if (ranks[u] > 1) {
            factors.add(ranks[u]);
          }
        });
    return new SymmetryBreaking(twins, ranks, predecessors, factors.toIntArray());
  }

  /** Whether a condition, or the order of twins, puts the image of u below that of w. */
  public boolean precedes(int u, int w) {
    return predecessors[w] == u
        || (twins.representative()[u] == twins.representative()[w] && twinRanks[u] < twinRanks[w]);
  }

  /** The number of maps for which each match that is found stands. */
  public BigInteger symmetries() {
    return BigIntegerProducts.of(factors);
  }

  /**
   * Returns the number of maps for which each match stands, capped at {@link Long#MAX_VALUE}. This
   * is quick even for a million twins.
   */
  public long cappedSymmetries() {
    long product = 1;
    for (int factor : factors) {
      if (product > Long.MAX_VALUE / factor) {
        return Long.MAX_VALUE;
      }
      product *= factor;
    }
    return product;
  }

  /**
   * How many times as many symmetries these conditions break as those of a subgroup. Equal factors
   * cancel first.
   */
  public long indexOf(SymmetryBreaking subgroup) {
    Int2IntOpenHashMap exponents = new Int2IntOpenHashMap();
    SlicedLoops.forEach(factors.length, i -> exponents.addTo(factors[i], 1));
    SlicedLoops.forEach(subgroup.factors.length, i -> exponents.addTo(subgroup.factors[i], -1));
    BigInteger above = BigInteger.ONE;
    BigInteger below = BigInteger.ONE;
    for (Int2IntMap.Entry entry : exponents.int2IntEntrySet()) {
      BigInteger factor = BigInteger.valueOf(entry.getIntKey());
      above = above.multiply(factor.pow(Math.max(0, entry.getIntValue())));
      below = below.multiply(factor.pow(Math.max(0, -entry.getIntValue())));
    }
    return above.divide(below).longValueExact();
  }
}
