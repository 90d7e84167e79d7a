package dev.troupe.match.internal.iso;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import dev.troupe.match.internal.ColouredGraph;
import java.util.function.IntUnaryOperator;

/**
 * A hash of the colours within three hops of each vertex. It tells apart most of what refinement
 * would, in a few straight passes. A collision only leaves more to the refinement.
 */
final class NeighbourhoodHash {
  private static final int HOPS = 3;

  private NeighbourhoodHash() {}

  static IntUnaryOperator of(ColouredGraph graph) {
    int[] hashes = SlicedLoops.map(graph.size(), v -> (int) Rng.mix(graph.colours()[v] + 1L));
    for (int hop = 0; hop < HOPS; hop++) {
      hashes = extendByOneHop(graph.arcs(hop % 2), hashes);
    }
    int[] widest = hashes;
    return v -> widest[v];
  }

  private static int[] extendByOneHop(Adjacency arcs, int[] hashes) {
    int[] wider = new int[hashes.length];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < wider.length; v++) {
      long sum = (long) hashes[v] << 32;
      for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
        sum += hashes[arcs.targets()[arc]];
      }
      wider[v] = (int) Rng.mix(sum);
      meter.add(1L + arcs.degree(v));
    }
    return wider;
  }
}
