package dev.troupe.exf.internal;

import dev.troupe.internal.slicing.Coroutine;

/**
 * Computes what the ways around a batch of centres add to the sums of those centres and their
 * neighbours. Once every centre has been added, the sums are exact. One instance serves batch after
 * batch, and takes 34 bytes per vertex.
 */
public final class ExpectedForceKernel {
  private final LinkRows links;
  private final ExpectedForceSums sums;
  private final WedgeSums wedges;
  private final TriangleCorrections triangles;

  public ExpectedForceKernel(DegreeOrderedGraph graph) {
    links = graph.links();
    sums = new ExpectedForceSums(links.rowCount());
    Coroutine.checkpoint(links.rowCount());
    wedges = new WedgeSums(graph.outDegrees(), graph.entropy(), links.targets().length, sums);
    triangles =
        new TriangleCorrections(graph.outDegrees(), graph.entropy(), links.targets().length, sums);
  }

  /** The partial sums of a batch. */
  public ExpectedForceSums.PartialSums sum(int[] centres) {
    for (int centre : centres) {
      Coroutine.checkpoint(wedges.add(links, centre, centre));
      Coroutine.checkpoint(triangles.add(links, centre, centre, links));
    }
    return sums.drain();
  }
}
