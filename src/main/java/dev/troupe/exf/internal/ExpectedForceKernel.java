package dev.troupe.exf.internal;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import java.util.Optional;

/**
 * Computes what the ways around a batch of centres add to the sums of those centres and their
 * neighbours. Once every centre has been added, the sums are exact. One instance serves batch after
 * batch, and takes 34 bytes per vertex.
 */
public final class ExpectedForceKernel {
  private final ExpectedForceSums sums;
  private final WedgeSums wedges;
  private final TriangleCorrections triangles;
  private int[] centres = new int[0];
  private int next;

  public ExpectedForceKernel(DegreeOrderedGraph graph) {
    sums = new ExpectedForceSums(graph.links().vertexCount());
    Coroutine.checkpoint(graph.links().vertexCount());
    wedges = new WedgeSums(graph, sums);
    triangles = new TriangleCorrections(graph, sums);
  }

  public ExpectedForceKernel begin(int[] batch) {
    centres = batch;
    next = 0;
    return this;
  }

  /** The batch's partial sums, or nothing if the slice ended first. */
  public Optional<ExpectedForceSums.PartialSums> advance(TimeSlice slice) {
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
