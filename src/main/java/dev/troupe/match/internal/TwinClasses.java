package dev.troupe.match.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Twins have the same colour and the same neighbours, apart from each other. Swapping two is an
 * automorphism, so a search need tell them apart in only one order.
 *
 * @param representative by vertex: the earliest of its twins, or itself
 */
public record TwinClasses(int[] representative) {
  /** Puts each vertex in a class of its own, for a search that must list each match. */
  public static TwinClasses none(int vertices) {
    return new TwinClasses(SlicedLoops.identity(vertices));
  }

  public static TwinClasses of(ColouredGraph graph) {
    int n = graph.size();
    long[] hashes = new long[n];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < n; v++) {
      hashes[v] = hash(graph, v);
      meter.add(1L + graph.degree(v));
    }
    int[] representative = none(n).representative;
    for (boolean joined : new boolean[] {false, true}) {
      Long2IntOpenHashMap firstWith = new Long2IntOpenHashMap(n);
      firstWith.defaultReturnValue(-1);
      meter.add(n);
      for (int v = 0; v < n; v++) {
        // A hash collision can only make this miss a pair of twins, because areTwins checks each
        // pair.
        int first =
            representative[v] != v
                ? -1
                : firstWith.putIfAbsent(
                    hashes[v]
                        + (joined
                            ? (long) graph.directionCount()
                                * graph.directionCount()
                                * Rng.mix(v + 1L)
                            : 0),
                    v);
        if (first >= 0 && areTwins(graph, first, v)) {
          representative[v] = first;
        }
        meter.add(8L + (first < 0 ? 0 : graph.degree(v)));
      }
    }
    return new TwinClasses(representative);
  }

  /** For each representative, the size of its class. */
  public int[] sizes() {
    int[] sizes = new int[representative.length];
    SlicedLoops.forEach(representative.length, v -> sizes[representative[v]]++);
    return sizes;
  }

  /**
   * Hashes a vertex's colour and neighbours. A neighbour's hash is added once for an arc in
   * direction 0 and three times for one in direction 1, so that the directions differ.
   */
  private static long hash(ColouredGraph graph, int v) {
    long hash = Rng.mix(-1L - graph.colours()[v]);
    for (int direction = 0; direction < graph.directionCount(); direction++) {
      Adjacency arcs = graph.arcs(direction);
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        hash += (2L * direction + 1) * Rng.mix(arcs.targets()[arc] + 1L);
      }
    }
    return hash;
  }

  private static boolean areTwins(ColouredGraph graph, int a, int b) {
    return graph.colours()[a] == graph.colours()[b]
        && graph.out().has(a, b) == graph.out().has(b, a)
        && sameRows(graph.out(), a, b)
        && (graph.directionCount() == 1 || sameRows(graph.arcs(1), a, b));
  }

  /** Whether two vertices have the same row, once each is left out of the other's. */
  private static boolean sameRows(Adjacency arcs, int a, int b) {
    int[] targets = arcs.targets();
    int endOfA = arcs.offsets()[a + 1];
    int endOfB = arcs.offsets()[b + 1];
    for (int i = arcs.offsets()[a], j = arcs.offsets()[b]; ; i++, j++) {
      i += i < endOfA && targets[i] == b ? 1 : 0;
      j += j < endOfB && targets[j] == a ? 1 : 0;
      if (i == endOfA || j == endOfB) {
        return i == endOfA && j == endOfB;
      }
      if (targets[i] != targets[j]) {
        return false;
      }
    }
  }
}
