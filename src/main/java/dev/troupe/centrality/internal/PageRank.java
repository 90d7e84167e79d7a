package dev.troupe.centrality.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.SignificantDigits;
import java.util.Arrays;

/**
 * PageRank (Brin, Page 1998) with damping 0.85. A dead end shares its rank among all vertices, so
 * the ranks sum to 1.
 */
public final class PageRank {
  private static final double DAMPING = 0.85;
  private static final double TOLERANCE = 1e-13;

  /** Each step shrinks the error by the damping, so these leave less than the tolerance. */
  private static final int MOST_STEPS = 200;

  private PageRank() {}

  public static double[] of(CsrGraph graph) {
    int n = graph.vertexCount();
    Adjacency out = graph.out();
    double[] ranks = new double[n];
    Arrays.fill(ranks, 1.0 / n);
    double[] shares = new double[n];
    double[] received = new double[n];
    double change = 1;
    for (int step = 0; step < MOST_STEPS && change > TOLERANCE; step++) {
      double inDeadEnds = 0;
      for (int v = 0; v < n; v++) {
        if (out.degree(v) == 0) {
          inDeadEnds += ranks[v];
        } else {
          shares[v] = ranks[v] / out.degree(v);
        }
      }
      NeighbourSums.of(graph.in(), shares, received);
      double forAll = (1 - DAMPING + DAMPING * inDeadEnds) / n;
      change = 0;
      for (int v = 0; v < n; v++) {
        double rank = forAll + DAMPING * received[v];
        change += Math.abs(rank - ranks[v]);
        ranks[v] = rank;
      }
    }
    return SignificantDigits.round(ranks);
  }
}
