package dev.troupe.match.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Passes;
import dev.troupe.graph.internal.WorkMeter;
import dev.troupe.internal.Rng;
import java.util.function.IntUnaryOperator;

/**
 * A hash of the colours within three hops of each vertex. It tells apart most of what refinement
 * would, in a few straight passes. A collision only leaves more to the refinement.
 */
final class Surroundings {
  private static final int HOPS = 3;

  private Surroundings() {}

  static IntUnaryOperator of(Shape shape) {
    int[] hashes = Passes.map(shape.size(), v -> (int) Rng.mix(shape.colours()[v] + 1L));
    for (int hop = 0; hop < HOPS; hop++) {
      hashes = widened(shape.side(hop % 2), hashes);
    }
    int[] widest = hashes;
    return v -> widest[v];
  }

  private static int[] widened(Adjacency arcs, int[] hashes) {
    int[] wider = new int[hashes.length];
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < wider.length; v++) {
      long sum = (long) hashes[v] << 32;
      for (int arc = arcs.offsets()[v], end = arcs.offsets()[v + 1]; arc < end; arc++) {
        sum += hashes[arcs.targets()[arc]];
      }
      wider[v] = (int) Rng.mix(sum);
      meter.book(1L + arcs.degree(v));
    }
    return wider;
  }
}
