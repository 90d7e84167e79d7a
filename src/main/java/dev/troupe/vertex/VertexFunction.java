package dev.troupe.vertex;

import dev.troupe.graph.Graph;
import java.util.function.IntToDoubleFunction;

/**
 * A score of each vertex that may read the whole graph, and does not depend on the other scores.
 *
 * <p>To run on a cluster, the class must be registered on the nodes. It must be a record, whose
 * components are its settings, or a class without fields. In one JVM a lambda does too.
 */
@FunctionalInterface
public interface VertexFunction {
  /**
   * Makes the function that one worker calls for its share of the vertices. What is allocated here,
   * such as cursors and arrays, is that worker's scratch memory.
   *
   * <p>The function is called by one thread at a time, and at most once for each vertex. Its result
   * must not depend on which vertices it has had before. NaN leaves a vertex without a score.
   */
  IntToDoubleFunction forWorker(Graph graph);

  /**
   * About how much scratch memory one worker needs, which decides how many jobs may run at once. By
   * default it is 16 bytes for each vertex.
   */
  default long scratchBytes(Graph graph) {
    return 16L * graph.vertexCount();
  }
}
