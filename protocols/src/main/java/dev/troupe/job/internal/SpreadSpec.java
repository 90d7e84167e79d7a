package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.Spread;

/** The implementation of {@link Spread}. */
public record SpreadSpec(CsrGraph graph, SeedVertices seeds, double beta, int runs, long seed)
    implements Spread {
  @Override
  public Spread only(int... vertices) {
    return new SpreadSpec(graph, SeedVertices.of(graph, vertices), beta, runs, seed);
  }

  @Override
  public Spread beta(double probability) {
    InputChecks.require(probability >= 0 && probability <= 1, "beta must be from 0 to 1");
    return new SpreadSpec(graph, seeds, probability, runs, seed);
  }

  @Override
  public Spread runs(int count) {
    InputChecks.require(count >= 1, "the runs must be 1 or more");
    return new SpreadSpec(graph, seeds, beta, count, seed);
  }

  @Override
  public Spread seed(long value) {
    return new SpreadSpec(graph, seeds, beta, runs, value);
  }
}
