package dev.troupe.job.internal.centrality;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Closeness;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;

/** The implementation of {@link Closeness}. */
public record ClosenessSpec(CsrGraph graph, SourceSample sample, boolean hasLengths)
    implements Closeness, PlannedJob<Scores> {
  @Override
  public Closeness samples(int count) {
    return new ClosenessSpec(graph, new SourceSample(count, sample.seed()), hasLengths);
  }

  @Override
  public Closeness seed(long value) {
    return new ClosenessSpec(graph, new SourceSample(sample.size(), value), hasLengths);
  }

  @Override
  public Closeness lengths(boolean value) {
    return new ClosenessSpec(graph, sample, value);
  }

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 56, hasLengths ? 16 : 0).andPerWorker(64, 0);
  }

  @Override
  public Plan<Scores> plan(JobContext context, TaskSizes sizes) {
    return new ClosenessPlan(this, context);
  }
}
