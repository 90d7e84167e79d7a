package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.ExpectedForce;

/** The one kind of {@link ExpectedForce}. */
public record ForceSpec(CsrGraph graph, Seeds seeds, boolean isModified) implements ExpectedForce {
  @Override
  public ExpectedForce only(int... vertices) {
    return new ForceSpec(graph, Seeds.of(graph, vertices), isModified);
  }

  @Override
  public ExpectedForce modified(boolean value) {
    return new ForceSpec(graph, seeds, value);
  }
}
