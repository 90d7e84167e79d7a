package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Betweenness;

/** The implementation of {@link Betweenness}. */
public record BetweennessSpec(CsrGraph graph, SourceSample sample) implements Betweenness {
  @Override
  public Betweenness samples(int count) {
    return new BetweennessSpec(graph, new SourceSample(count, sample.seed()));
  }

  @Override
  public Betweenness seed(long value) {
    return new BetweennessSpec(graph, new SourceSample(sample.size(), value));
  }
}
