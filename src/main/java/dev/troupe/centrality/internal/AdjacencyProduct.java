package dev.troupe.centrality.internal;

import dev.troupe.vertex.internal.NeighbourSumProgram;

/** Multiplies by the adjacency matrix, in one round. */
public record AdjacencyProduct() implements NeighbourSumProgram {
  @Override
  public double first(Vertex vertex) {
    return 0;
  }

  @Override
  public double step(Vertex vertex, double own, double sum) {
    return sum;
  }

  @Override
  public boolean isDone(Round round) {
    return round.number() > 0;
  }
}
