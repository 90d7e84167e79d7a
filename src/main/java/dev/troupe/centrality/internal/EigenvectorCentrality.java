package dev.troupe.centrality.internal;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.internal.SignificantDigits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Eigenvector centrality (Bonacich 1972), with direction ignored. It iterates A + I from all ones,
 * scaled to a maximum of 1. Adding I keeps the iteration from alternating on a bipartite graph.
 */
public record EigenvectorCentrality(Scores scores, boolean hasConverged, int iterations)
    implements IteratedScores {
  private static final double TOLERANCE = 1e-12;

  /**
   * The scores of other components shrink for ever, and arithmetic on the smallest doubles is slow.
   */
  private static final double NEGLIGIBLE = 1e-200;

  private static final int LEAST_CAP = 1000;
  private static final int GREATEST_CAP = 100_000;

  /** Between those bounds, the cap is this many arcs and vertices read in all. */
  private static final long BUDGET = 1_000_000_000;

  public static EigenvectorCentrality of(CsrGraph graph) {
    Adjacency edges = Symmetrizer.of(graph, false);
    int n = edges.vertexCount();
    long cap = Math.max(LEAST_CAP, Math.min(GREATEST_CAP, BUDGET / (1L + n + edges.arcCount())));
    double[] values = new double[n];
    Arrays.fill(values, 1);
    double[] next = new double[n];
    int steps = 0;
    double change = 1;
    for (; steps < cap && change > TOLERANCE; steps++) {
      NeighbourSums.of(edges, values, next);
      double greatest = 0;
      for (int v = 0; v < n; v++) {
        next[v] += values[v];
        greatest = next[v] > greatest ? next[v] : greatest;
      }
      change = 0;
      for (int v = 0; v < n; v++) {
        double value = next[v] < NEGLIGIBLE ? 0 : next[v] / greatest;
        double difference = Math.abs(value - values[v]);
        change = difference > change ? difference : change;
        values[v] = value;
      }
    }
    return new EigenvectorCentrality(
        new ArrayScores(graph, SignificantDigits.round(values)), change <= TOLERANCE, steps);
  }

  @Override
  public double of(int vertex) {
    return scores.of(vertex);
  }

  @Override
  public double of(String name) {
    return scores.of(name);
  }

  @Override
  public IntStream ranking() {
    return scores.ranking();
  }
}
