package dev.troupe.examples;

import dev.troupe.graph.ArcCursor;
import dev.troupe.vertex.VertexProgram;
import java.util.function.IntToDoubleFunction;

/** Katz centrality: the walks that end at a vertex, where each arc counts {@code alpha} times. */
public record Katz(double alpha, int mostRounds) implements VertexProgram.OfDouble {
  private static final int CHANGE = 0;

  @Override
  public double first(Vertex vertex) {
    return 1;
  }

  @Override
  public double step(Vertex vertex, IntToDoubleFunction last) {
    double value = 1;
    for (ArcCursor arcs = vertex.in(); arcs.next(); ) {
      value += alpha * last.applyAsDouble(arcs.neighbour());
    }
    vertex.addToSum(CHANGE, Math.abs(value - last.applyAsDouble(vertex.index())));
    return value;
  }

  @Override
  public boolean isDone(Round round) {
    return round.number() == mostRounds || (round.number() > 0 && round.sum(CHANGE) < 1e-9);
  }
}
