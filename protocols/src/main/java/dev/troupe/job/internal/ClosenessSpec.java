package dev.troupe.job.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Closeness;

/** The implementation of {@link Closeness}. */
public record ClosenessSpec(CsrGraph graph, SourceSample sample) implements Closeness {
  @Override
  public Closeness samples(int count) {
    return new ClosenessSpec(graph, new SourceSample(count, sample.seed()));
  }

  @Override
  public Closeness seed(long value) {
    return new ClosenessSpec(graph, new SourceSample(sample.size(), value));
  }
}
