package dev.troupe.centrality.internal;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.Scores;
import dev.troupe.internal.MessageText;
import java.util.stream.IntStream;

/** The only implementation of {@link IteratedScores}. */
record CappedScores(Scores scores, boolean hasConverged, int iterations) implements IteratedScores {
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

  @Override
  public String toString() {
    return scores + " after " + MessageText.count(iterations, "iteration");
  }
}
