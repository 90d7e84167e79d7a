package dev.troupe.graph.internal;

import dev.troupe.graph.VertexAttribute;
import java.util.List;
import java.util.OptionalInt;

/**
 * A view of a directed graph without its directions and weights. It holds only the degrees, and
 * merges the two sides of a range whenever that is read.
 */
public final class UndirectedView implements RangeReadableGraph {

  private final RangeReadableGraph original;
  private final int[] degrees;
  private final long edges;

  private UndirectedView(RangeReadableGraph original) {
    this.original = original;
    degrees = new int[original.vertexCount()];
    long arcs = 0;
    for (VertexRange range : VertexRange.partition(original)) {
      Adjacency merged = rows(false, range);
      for (int row = 0; row < range.size(); row++) {
        degrees[range.from() + row] = merged.degree(row);
      }
      arcs += merged.arcCount();
    }
    edges = arcs / 2;
  }

  /**
   * The graph with its directions ignored. One that is in memory is copied, and one that is stored
   * is read once for its degrees. So this is work for a task.
   */
  public static RangeReadableGraph of(RangeReadableGraph graph) {
    if (!graph.isDirected()) {
      return graph;
    }
    return graph instanceof CsrGraph csr
        ? new CsrGraph(csr.names(), Symmetrizer.of(csr, false), null, csr.loops())
        : new UndirectedView(graph);
  }

  @Override
  public Adjacency rows(boolean reverse, int from, int to, boolean withWeights) {
    return Symmetrizer.merge(
        original.rows(false, from, to, false), original.rows(true, from, to, false));
  }

  @Override
  public int inDegree(int vertex) {
    return degrees[vertex];
  }

  @Override
  public int outDegree(int vertex) {
    return degrees[vertex];
  }

  @Override
  public long edgeCount() {
    return edges;
  }

  @Override
  public boolean isDirected() {
    return false;
  }

  @Override
  public boolean isWeighted() {
    return false;
  }

  @Override
  public int vertexCount() {
    return degrees.length;
  }

  @Override
  public String name(int vertex) {
    return original.name(vertex);
  }

  @Override
  public OptionalInt find(String name) {
    return original.find(name);
  }

  @Override
  public List<VertexAttribute> attributes() {
    return original.attributes();
  }
}
