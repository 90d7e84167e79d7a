package dev.troupe.job.internal;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.internal.SwitchRule;
import dev.troupe.graph.internal.Ranged;
import dev.troupe.internal.Checks;
import dev.troupe.job.BreadthFirst;
import java.util.Objects;

/** The one kind of {@link BreadthFirst}. */
public record BfsSpec(Ranged graph, int source, BfsDirection direction, double alpha, double beta)
    implements BreadthFirst {
  public BfsSpec {
    Objects.checkIndex(source, graph.vertexCount());
    Checks.require(alpha > 0 && beta > 0, "alpha and beta must be above 0");
  }

  @Override
  public BfsSpec direction(BfsDirection value) {
    return new BfsSpec(graph, source, value, alpha, beta);
  }

  @Override
  public BfsSpec switchAt(double alpha, double beta) {
    return new BfsSpec(graph, source, direction, alpha, beta);
  }

  public SwitchRule rule() {
    return new SwitchRule(direction, alpha, beta, graph.vertexCount());
  }
}
