package dev.troupe.graph.internal;

import dev.troupe.graph.VertexAttribute;
import java.util.List;
import java.util.OptionalInt;

/** A view of a directed graph in which every arc runs the other way. */
public record ReversedGraph(RangeReadableGraph original) implements RangeReadableGraph {
  @Override
  public Adjacency rows(boolean reverse, int from, int to, boolean withWeights) {
    return original.rows(!reverse, from, to, withWeights);
  }

  @Override
  public int inDegree(int vertex) {
    return original.outDegree(vertex);
  }

  @Override
  public int outDegree(int vertex) {
    return original.inDegree(vertex);
  }

  @Override
  public boolean isWeighted() {
    return original.isWeighted();
  }

  @Override
  public long edgeCount() {
    return original.edgeCount();
  }

  @Override
  public boolean isDirected() {
    return true;
  }

  @Override
  public int vertexCount() {
    return original.vertexCount();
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
