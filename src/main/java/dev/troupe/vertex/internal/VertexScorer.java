package dev.troupe.vertex.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.vertex.VertexFunction;
import java.util.function.IntToDoubleFunction;

/** One worker's instance of a {@link VertexFunction}, which scores batch after batch. */
public final class VertexScorer {
  /** Little is known of a function's cost, so the clock is read after every 128 calls at least. */
  private static final int STEPS_PER_VERTEX = 256;

  private final VertexFunction function;
  private final Graph graph;
  private final IntToDoubleFunction score;

  public VertexScorer(VertexFunction function, Graph graph) {
    this.function = function;
    this.graph = graph;
    try {
      score = requireNonNull(function.forWorker(graph), "it returned null");
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      throw new UserCodeException(function, "forWorker", e);
    }
  }

  public double[] scores(int[] vertices) {
    double[] scores = new double[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      try {
        // Adding zero turns -0.0 into 0.0, so that the two are tied in a ranking.
        scores[i] = score.applyAsDouble(vertices[i]) + 0.0;
      } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
        throw new UserCodeException(
            function, "the score of " + MessageText.quote(graph.name(vertices[i])), e);
      }
      Coroutine.checkpoint(STEPS_PER_VERTEX);
    }
    return scores;
  }
}
