package dev.troupe.match.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Twins have the same colour and the same neighbours, apart from each other. Swapping two is an
 * automorphism, so a search need tell them apart in only one order.
 *
 * @param leader by vertex: the earliest of its twins, or itself
 */
public record Twins(int[] leader) {
  /** Every vertex apart, for a search that must list each match. */
  static Twins none(int vertices) {
    return new Twins(IntStream.range(0, vertices).toArray());
  }

  static Twins of(Shape shape) {
    int n = shape.size();
    long[] hashes = new long[n];
    Arrays.setAll(hashes, v -> hash(shape, v));
    int[] leader = none(n).leader;
    for (boolean joined : new boolean[] {false, true}) {
      Long2IntOpenHashMap firstWith = new Long2IntOpenHashMap(n);
      firstWith.defaultReturnValue(-1);
      for (int v = 0; v < n; v++) {
        // A collision of hashes only costs a pair of twins.
        int first =
            leader[v] != v
                ? -1
                : firstWith.putIfAbsent(
                    hashes[v]
                        + (joined ? (long) shape.sides() * shape.sides() * Rng.mix(v + 1L) : 0),
                    v);
        if (first >= 0 && areTwins(shape, first, v)) {
          leader[v] = first;
        }
      }
    }
    return new Twins(leader);
  }

  /** By leader: how many it leads, itself included. */
  int[] sizes() {
    int[] sizes = new int[leader.length];
    Arrays.stream(leader).forEach(first -> sizes[first]++);
    return sizes;
  }

  /** In how many ways the twins can be swapped among themselves. */
  public BigInteger arrangements() {
    return Arrays.stream(sizes())
        .flatMap(size -> IntStream.rangeClosed(2, size))
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** A neighbour counts once on side 0, and three times on side 1. */
  private static long hash(Shape shape, int v) {
    long hash = Rng.mix(-1L - shape.colours()[v]);
    for (int side = 0; side < shape.sides(); side++) {
      Adjacency arcs = shape.side(side);
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        hash += (2L * side + 1) * Rng.mix(arcs.targets()[arc] + 1L);
      }
    }
    return hash;
  }

  private static boolean areTwins(Shape shape, int a, int b) {
    return shape.colours()[a] == shape.colours()[b]
        && shape.out().has(a, b) == shape.out().has(b, a)
        && IntStream.range(0, shape.sides())
            .mapToObj(shape::side)
            .allMatch(
                arcs ->
                    Arrays.equals(
                        arcs.row(a).filter(w -> w != b).toArray(),
                        arcs.row(b).filter(w -> w != a).toArray()));
  }
}
