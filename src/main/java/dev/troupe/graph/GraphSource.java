package dev.troupe.graph;

import dev.troupe.graph.internal.AttributeColumn;
import java.util.List;

/**
 * A graph whose vertex names and size are in memory. Its edges may be in memory or on disk.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface GraphSource extends Vertices {
  /** The number of distinct edges, self-loops left out. */
  long edgeCount();

  /** Whether edges have a direction. */
  boolean isDirected();

  /** The number of edges that leave a vertex, a self-loop left out. */
  int outDegree(int vertex);

  /** What the graph's file or vertex table says about the vertices, in its order. */
  List<VertexAttribute> attributes();

  /**
   * The attribute of this name. Letter case counts only if two names differ in nothing else.
   *
   * @throws BadInputException if there is none
   */
  default VertexAttribute attribute(String name) {
    return AttributeColumn.find(attributes(), name)
        .orElseThrow(() -> new BadInputException(AttributeColumn.absence(attributes(), name)));
  }
}
