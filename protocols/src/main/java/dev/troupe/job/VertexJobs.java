package dev.troupe.job;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.vertex.VertexFunctionSpec;
import dev.troupe.job.internal.vertex.VertexProgramSpec;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.VertexValues;

/**
 * Jobs that run your own code. They have progress, cancelling, timeouts and retries like any other,
 * and the same result for any number of workers or nodes. They see the weights that the graph has.
 *
 * <p>If the code throws, it is tried twice more. Then its job fails with that exception as the
 * cause, and no other job notices.
 */
public final class VertexJobs {
  private VertexJobs() {}

  /** The job that scores every vertex by a function. */
  public static Job<Scores> function(Graph graph, VertexFunction function) {
    return VertexFunctionSpec.of(graph, function, SeedVertices.all(graph));
  }

  /** The job that scores these vertices alone by a function. */
  public static Job<Scores> function(Graph graph, VertexFunction function, int[] vertices) {
    return VertexFunctionSpec.of(graph, function, SeedVertices.of(graph, vertices));
  }

  /**
   * The job that runs a program's rounds until it is done. The graph may be a {@link StoredGraph}.
   */
  public static Job<VertexValues> program(GraphSource graph, VertexProgram program) {
    return new VertexProgramSpec(RangeReadableGraph.of(graph), requireNonNull(program));
  }
}
