package dev.troupe.exf.internal;

import dev.troupe.internal.NaturalLogarithm;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;

/**
 * Lists the ways of weighted Expected Force. A way from the seed i over a to b, whose arcs weigh w₁
 * and w₂, has x = w₁ / L({i}) · w₂ / L({i, a}) · L({i, a, b}), where L is the weight that leaves a
 * set. The score is ln Σx − Σ x ln x / Σx.
 *
 * <p>The ways whose first arc goes from i to a cost the degrees of i and a together.
 */
public final class WeightedWays {
  private final ContactGraph graph;
  private final int[] offsets;
  private final int[] targets;

  /** By vertex: the weight of the arc to it from i, and from a. */
  private final double[] fromSeed;

  private final double[] fromFirst;
  private final WorkMeter meter = new WorkMeter();
  private double sum;
  private double logSum;

  public WeightedWays(ContactGraph graph) {
    this.graph = graph;
    offsets = graph.arcs().offsets();
    targets = graph.arcs().targets();
    fromSeed = new double[graph.arcs().vertexCount()];
    fromFirst = new double[fromSeed.length];
  }

  /**
   * Takes three numbers for each piece, as {@link SeedPieces#slice} gives them, and returns Σx and
   * Σ x ln x for each.
   */
  public double[] sum(int[] pieces) {
    double[] sums = new double[pieces.length / 3 * 2];
    for (int piece = 0; piece < pieces.length / 3; piece++) {
      int seed = pieces[3 * piece];
      mark(seed, fromSeed, 1);
      for (int arc = pieces[3 * piece + 1]; arc < pieces[3 * piece + 2]; arc++) {
        sumWaysOver(seed, targets[arc], graph.arcs().weight(arc));
        sums[2 * piece] += sum;
        sums[2 * piece + 1] += logSum;
      }
      mark(seed, fromSeed, 0);
    }
    return sums;
  }

  private void sumWaysOver(int seed, int first, double weight) {
    sum = 0;
    logSum = 0;
    double back = graph.opposite(first, seed, weight);
    double leavingPair = graph.leaving(seed, weight, 0) + graph.leaving(first, back, 0);
    if (weight > 0 && leavingPair > 0) {
      double chance = weight / graph.leaving(seed, 0, 0);
      mark(first, fromFirst, 1);
      sumSecondArcs(seed, seed, first, back, chance, leavingPair);
      sumSecondArcs(first, seed, first, back, chance, leavingPair);
      mark(first, fromFirst, 0);
    }
    meter.add(8);
  }

  /**
   * Adds the ways whose second arc leaves {@code from}, which is the seed or the first infected.
   */
  private void sumSecondArcs(
      int from, int seed, int first, double back, double chance, double leavingPair) {
    double weight = fromSeed[first];
    double total = 0;
    double logTotal = 0;
    for (int i = 0, degree = offsets[from + 1] - offsets[from]; i < degree; ) {
      for (int end = SlicedLoops.batchEnd(i, degree); i < end; i++) {
        int b = targets[offsets[from] + i];
        if (b != seed && b != first) {
          double leaving =
              graph.leaving(seed, weight, fromSeed[b])
                  + graph.leaving(first, back, fromFirst[b])
                  + graph.leaving(
                      b,
                      graph.opposite(b, seed, fromSeed[b]),
                      graph.opposite(b, first, fromFirst[b]));
          double x = chance * (graph.arcs().weight(offsets[from] + i) / leavingPair * leaving);
          total += x;
          logTotal += x > 0 ? x * NaturalLogarithm.of(x) : 0;
        }
      }
    }
    sum += total;
    logSum += logTotal;
  }

  private void mark(int vertex, double[] weights, double factor) {
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      weights[targets[arc]] = factor * graph.arcs().weight(arc);
    }
    meter.add(4L * (1 + offsets[vertex + 1] - offsets[vertex]));
  }
}
