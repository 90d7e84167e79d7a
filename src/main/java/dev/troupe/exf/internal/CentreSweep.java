package dev.troupe.exf.internal;

import dev.troupe.internal.Coroutine;
import dev.troupe.internal.Slice;
import java.util.Optional;

/**
 * Adds what a batch of centres gives to the Expected Force of themselves and their neighbours.
 * Summed over all centres, the shares are exact. One sweep serves batch after batch, and takes 34
 * bytes per vertex.
 */
public final class CentreSweep {
  private final ForceSums sums;
  private final Wedges wedges;
  private final Triangles triangles;
  private int[] centres = new int[0];
  private int next;

  public CentreSweep(LinkGraph graph) {
    sums = new ForceSums(graph.links().vertexCount());
    Coroutine.checkpoint(graph.links().vertexCount());
    wedges = new Wedges(graph, sums);
    triangles = new Triangles(graph, sums);
  }

  public CentreSweep begin(int[] batch) {
    centres = batch;
    next = 0;
    return this;
  }

  /** The batch's share, or nothing if the slice ended first. */
  public Optional<ForceSums.Share> advance(Slice slice) {
    while (next < centres.length) {
      int centre = centres[next++];
      long steps = wedges.add(centre);
      Coroutine.checkpoint(steps);
      if (slice.spend(steps + triangles.add(centre))) {
        return Optional.empty();
      }
    }
    return Optional.of(sums.drain());
  }
}
