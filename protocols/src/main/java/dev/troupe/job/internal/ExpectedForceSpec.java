package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.ExpectedForce;

/** The implementation of {@link ExpectedForce}. */
public record ExpectedForceSpec(
    CsrGraph graph, SeedVertices seeds, boolean isModified, boolean isWeighted)
    implements ExpectedForce {
  @Override
  public ExpectedForce only(int... vertices) {
    return new ExpectedForceSpec(graph, SeedVertices.of(graph, vertices), isModified, isWeighted);
  }

  @Override
  public ExpectedForce modified(boolean value) {
    return new ExpectedForceSpec(graph, seeds, value, isWeighted);
  }

  @Override
  public ExpectedForce weighted(boolean value) {
    return new ExpectedForceSpec(graph, seeds, isModified, value);
  }
}
