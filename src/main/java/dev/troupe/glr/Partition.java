package dev.troupe.glr;

import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.VertexLabels;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.MessageText;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A community for each vertex. Communities are numbered from 0, in the order of their earliest
 * vertices. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Partition {
  /** The communities of the given names. */
  static Partition of(Vertices graph, IntFunction<String> communityOfVertex) {
    VertexLabels labels = VertexLabels.of(graph.vertexCount(), communityOfVertex);
    return new ArrayPartition(labels.ofVertex(), labels.distinct().size(), labels.distinct()::get);
  }

  /**
   * The vertex order cut into runs, of which the first n mod {@code parts} are one longer.
   *
   * @throws BadInputException unless there are from 1 to n parts
   */
  static Partition evenly(Vertices graph, int parts) {
    int n = graph.vertexCount();
    InputChecks.require(
        parts >= 1 && parts <= n,
        "the parts must number from 1 to the graph's " + MessageText.vertices(n));
    int size = n / parts;
    int inLonger = n % parts * (size + 1);
    return ArrayPartition.of(
        IntStream.range(0, n)
            .map(v -> v < inLonger ? v / (size + 1) : (v - n % parts) / size)
            .toArray());
  }

  /** The number of vertices. */
  int vertexCount();

  /** The number of communities. */
  int communityCount();

  /** The community of a vertex. */
  int community(int vertex);

  /** The name that a community was given, or else its number. */
  String name(int community);

  /**
   * Newman's modularity in a graph, with direction and self-loops ignored; 0 if it has no edge.
   *
   * @param resolution 1 for the usual measure
   * @param weighted whether weights are strengths
   */
  double modularity(Graph graph, double resolution, boolean weighted);
}
