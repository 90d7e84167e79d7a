package dev.troupe.graph.internal;

import java.util.OptionalInt;

/** A view of a directed graph in which every arc runs the other way. */
public record ReversedGraph(RangeReadableGraph original) implements RangeReadableGraph {
  @Override
  public Adjacency rows(boolean reverse, int from, int to) {
    return original.rows(!reverse, from, to);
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
  public String arcFingerprint() {
    return "reversed " + original.arcFingerprint();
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
}
