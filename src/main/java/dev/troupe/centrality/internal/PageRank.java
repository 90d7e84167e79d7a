package dev.troupe.centrality.internal;

import dev.troupe.vertex.internal.NeighbourSumProgram;

/**
 * PageRank (Brin, Page 1998) with damping 0.85. A dead end shares its rank among all vertices, so
 * the ranks sum to 1.
 *
 * <p>A vertex's value is the share of its rank that each of its arcs passes on. Once the ranks have
 * stopped changing, one more round makes the ranks themselves the values.
 */
public record PageRank() implements NeighbourSumProgram {
  static final double DAMPING = 0.85;
  private static final double TOLERANCE = 1e-13;

  /** Each step shrinks the error by the damping, so these leave less than the tolerance. */
  private static final int MOST_STEPS = 200;

  // These index the sums that each round collects over all vertices.
  private static final int RANK_IN_DEAD_ENDS = 0;
  private static final int CHANGE = 1;
  private static final int FINISHED_VERTICES = 2;

  @Override
  public double first(Vertex vertex) {
    return share(vertex, 1.0 / vertex.vertexCount(), 0);
  }

  @Override
  public double step(Vertex vertex, double lastShare, double received) {
    Round before = vertex.lastRound();
    double rank =
        (1 - DAMPING + DAMPING * before.sum(RANK_IN_DEAD_ENDS)) / vertex.vertexCount()
            + DAMPING * received;
    if (before.sum(CHANGE) > TOLERANCE && before.number() < MOST_STEPS) {
      return share(vertex, rank, lastShare);
    }
    vertex.addToSum(FINISHED_VERTICES, 1);
    return rank;
  }

  @Override
  public boolean isDone(Round round) {
    return round.sum(FINISHED_VERTICES) > 0;
  }

  private static double share(Vertex vertex, double rank, double lastShare) {
    int degree = vertex.out().degree();
    if (degree == 0) {
      vertex.addToSum(RANK_IN_DEAD_ENDS, rank);
    }
    int shares = Math.max(1, degree);
    vertex.addToSum(CHANGE, Math.abs(rank - lastShare * shares));
    return rank / shares;
  }
}
