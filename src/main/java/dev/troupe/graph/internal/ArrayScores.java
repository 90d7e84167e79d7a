package dev.troupe.graph.internal;

import dev.troupe.graph.Scores;
import dev.troupe.graph.Vertices;
import dev.troupe.internal.MessageText;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Scores in an array, with NaN for the vertices that have none. */
public record ArrayScores(Vertices vertices, double[] scores) implements Scores {
  @Override
  public double of(int vertex) {
    return scores[vertex];
  }

  @Override
  public double of(String name) {
    return scores[vertices.vertex(name)];
  }

  @Override
  public IntStream ranking() {
    int[] order = IntStream.range(0, scores.length).filter(v -> !Double.isNaN(scores[v])).toArray();
    DoubleArrays.radixSortIndirect(
        order, Arrays.stream(scores).map(score -> -score).toArray(), true);
    return Arrays.stream(order);
  }

  @Override
  public String toString() {
    return "scores of "
        + MessageText.vertices(Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count());
  }
}
