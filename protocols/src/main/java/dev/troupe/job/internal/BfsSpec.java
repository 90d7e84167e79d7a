package dev.troupe.job.internal;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.internal.DirectionSwitchRule;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.BreadthFirst;
import java.util.Objects;

/** The implementation of {@link BreadthFirst}. */
public record BfsSpec(
    RangeReadableGraph graph, int source, BfsDirection direction, double alpha, double beta)
    implements BreadthFirst {
  public BfsSpec {
    Objects.checkIndex(source, graph.vertexCount());
    InputChecks.require(alpha > 0 && beta > 0, "alpha and beta must be above 0");
  }

  @Override
  public BfsSpec direction(BfsDirection value) {
    return new BfsSpec(graph, source, value, alpha, beta);
  }

  @Override
  public BfsSpec switchAt(double alpha, double beta) {
    return new BfsSpec(graph, source, direction, alpha, beta);
  }

  public DirectionSwitchRule rule() {
    return new DirectionSwitchRule(direction, alpha, beta, graph.vertexCount());
  }
}
