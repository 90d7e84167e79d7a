package dev.troupe.centrality.internal;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.internal.SignificantDigits;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.vertex.internal.NeighbourSumProgram;
import dev.troupe.vertex.internal.PackedValues;

/**
 * Eigenvector centrality (Bonacich 1972) of an undirected graph. It iterates A + I from all ones.
 * Adding I keeps the iteration from alternating on a bipartite graph. Each round divides by the
 * greatest value of the one before, so the values tend to the scores times the eigenvalue. Where
 * that is slow, {@link Lanczos} goes on from its last values.
 */
public record EigenvectorCentrality() implements NeighbourSumProgram {
  private static final double TOLERANCE = 1e-12;

  /**
   * The scores of other components shrink for ever, and arithmetic on the smallest doubles is slow.
   */
  private static final double NEGLIGIBLE = 1e-200;

  private static final int MOST_ROUNDS = 300;

  // These index the maxima that each round collects: the greatest score and the greatest change.
  private static final int GREATEST = 0;
  private static final int CHANGE = 1;

  /** The scores, with a maximum of 1, from the values with which the program has ended. */
  public static IteratedScores scores(PackedValues values) {
    Round last = values.lastRound();
    double[] scores = values.toDoubles();
    SlicedLoops.forEach(scores.length, v -> scores[v] /= last.maximum(GREATEST));
    return new CappedScores(
        new ArrayScores(values.vertices(), SignificantDigits.round(scores)),
        hasConverged(last),
        last.number());
  }

  @Override
  public double first(Vertex vertex) {
    return report(vertex, 1, 0);
  }

  @Override
  public double step(Vertex vertex, double own, double sum) {
    double value = (sum + own) / vertex.lastRound().maximum(GREATEST);
    return report(vertex, value < NEGLIGIBLE ? 0 : value, own);
  }

  @Override
  public boolean isDone(Round round) {
    return hasConverged(round) || round.number() >= MOST_ROUNDS;
  }

  private static double report(Vertex vertex, double value, double lastValue) {
    vertex.raiseMaximum(GREATEST, value);
    vertex.raiseMaximum(CHANGE, Math.abs(value - lastValue));
    return value;
  }

  private static boolean hasConverged(Round round) {
    return round.maximum(CHANGE) <= TOLERANCE * round.maximum(GREATEST);
  }
}
